/** The ops port's way to a running venue: each desk answers one of its interfaces from the sequencer's thread. */
@NullMarked
package montage.venue.desk;

import org.jspecify.annotations.NullMarked;
