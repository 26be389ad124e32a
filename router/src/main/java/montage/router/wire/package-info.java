/** The FIX initiator sessions that carry children to away markets and bring back their quotes. */
@NullMarked
package montage.router.wire;

import org.jspecify.annotations.NullMarked;
