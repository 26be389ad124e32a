import { h } from './dom.js';
import { number, some } from './format.js';
import { table } from './table.js';

/** How many prices a side. */
const DEPTH = 12;

const blank = () => ({ shown: 0, slid: 0, hidden: 0, away: [] });

/** A slid order counts twice: as shown at its display price, and as slid at the price where it ranks. */
function levels(resting, away, bestFirst) {
  const byPrice = new Map();
  const at = price => byPrice.get(price) ?? byPrice.set(price, blank()).get(price);
  for (const { shown, ranked, quantity } of resting) {
    if (shown) {
      at(shown).shown += quantity;
    }
    if (shown !== ranked) {
      at(ranked)[shown ? 'slid' : 'hidden'] += quantity;
    }
  }
  away.forEach(quote => at(quote.price).away.push(quote));
  return new Map([...byPrice].sort(([a], [b]) => bestFirst(a, b)).slice(0, DEPTH));
}

const quotes = level => level.away.map(quote => h('span', {}, `${quote.market} `, h('b', {}, number(quote.size))));

/** This venue's interest and the away markets' quotes, price by price. */
export function ladder() {
  const view = table([
    ['Away bids', rung => quotes(rung.bid), 'right quotes'],
    ['Hidden', rung => some(rung.bid.hidden), 'right dim'],
    ['Slid', rung => some(rung.bid.slid), 'right warn'],
    ['Shown', rung => some(rung.bid.shown), 'right buy'],
    ['Price', rung => rung.price, 'price'],
    ['Shown', rung => some(rung.offer.shown), 'sell'],
    ['Slid', rung => some(rung.offer.slid), 'warn'],
    ['Hidden', rung => some(rung.offer.hidden), 'dim'],
    ['Away offers', rung => quotes(rung.offer), 'quotes'],
  ], { key: rung => rung.price, style: rung => rung.style, kind: 'ladder', empty: 'No orders and no quotes.' });

  let centred = false;

  function show(book) {
    const bids = levels(book.bids, book.awayBids, (a, b) => b - a);
    const offers = levels(book.offers, book.awayOffers, (a, b) => a - b);
    view.show([...new Set([...bids.keys(), ...offers.keys()])].sort((a, b) => b - a).map(price => ({
      price,
      bid: bids.get(price) ?? blank(),
      offer: offers.get(price) ?? blank(),
      style: price === book.nationalBid ? 'best-bid' : price === book.nationalOffer ? 'best-offer' : '',
    })));
    if (!centred) {
      centred = true;
      view.element.querySelector('.best-bid, .best-offer')?.scrollIntoView({ block: 'center' });
    }
  }

  return { element: view.element, show };
}
