/** How each exchange's own FIX tags spell an order, in both directions. */
@NullMarked
package montage.acceptor.dialect;

import org.jspecify.annotations.NullMarked;
