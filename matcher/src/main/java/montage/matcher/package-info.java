/** The matcher's front door: the rulebooks by name. */
@NullMarked
package montage.matcher;

import org.jspecify.annotations.NullMarked;
