/** The {@code ecn} command. */
@NullMarked
package montage.venue.cli;

import org.jspecify.annotations.NullMarked;
