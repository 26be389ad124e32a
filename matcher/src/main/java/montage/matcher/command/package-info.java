/** Everything that can happen to the matcher. */
@NullMarked
package montage.matcher.command;

import org.jspecify.annotations.NullMarked;
