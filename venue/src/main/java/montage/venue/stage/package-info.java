/** The stages for scenarios that need a disk or a wire. */
@NullMarked
package montage.venue.stage;

import org.jspecify.annotations.NullMarked;
