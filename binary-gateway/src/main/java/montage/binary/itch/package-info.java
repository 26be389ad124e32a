/** TotalView-ITCH 5.0. */
@NullMarked
package montage.binary.itch;

import org.jspecify.annotations.NullMarked;
