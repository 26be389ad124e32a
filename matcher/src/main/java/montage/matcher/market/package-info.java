/** Prices, sides, securities and the quotes of other markets. */
@NullMarked
package montage.matcher.market;

import org.jspecify.annotations.NullMarked;
