/** Real order flow, fed through the matcher. */
@NullMarked
package montage.venue.replay;

import org.jspecify.annotations.NullMarked;
