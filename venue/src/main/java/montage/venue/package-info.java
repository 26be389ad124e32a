/** The venue's parts, wired together. */
@NullMarked
package montage.venue;

import org.jspecify.annotations.NullMarked;
