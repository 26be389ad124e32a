/** NYSE Arca on Pillar: Rules 7.31P and 7.44P as filed in 2015, with its sessions, priority and auctions. */
@NullMarked
package montage.matcher.rulebook.arca;

import org.jspecify.annotations.NullMarked;
