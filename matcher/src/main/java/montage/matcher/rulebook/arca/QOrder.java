package montage.matcher.rulebook.arca;

import montage.matcher.book.Market;
import montage.matcher.market.Firm;
import montage.matcher.order.Terms;
import montage.matcher.rulebook.Refusal;

/** Rule 7.31P(j): a market maker's quote, which never routes and never arrives marketable. */
final class QOrder extends Limit {
    QOrder(Guidelines guidelines) {
        super(guidelines);
    }

    static void checkFirm(Terms terms, Market market) throws Refusal {
        Refusal.unlessOffered(
                market.isRegistered(terms.origin().firm(), Firm.Role.MAKER),
                Kind.Q.rule(),
                "A Q Order is for the symbol's market makers");
    }
}
