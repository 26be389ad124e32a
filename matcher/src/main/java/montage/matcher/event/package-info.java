/** Everything that the matcher decides. */
@NullMarked
package montage.matcher.event;

import org.jspecify.annotations.NullMarked;
