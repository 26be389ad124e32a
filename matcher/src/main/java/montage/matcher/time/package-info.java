/** New York time, the trading calendar and the phases of a day. */
@NullMarked
package montage.matcher.time;

import org.jspecify.annotations.NullMarked;
