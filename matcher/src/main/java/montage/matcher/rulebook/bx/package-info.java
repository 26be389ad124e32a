/** Nasdaq BX: Rules 4701 to 4780 as restated in 2015, and the Tick Size Pilot's Rule 4770. */
@NullMarked
package montage.matcher.rulebook.bx;

import org.jspecify.annotations.NullMarked;
