/** BX's binary protocols, as one part of the sequencer. */
@NullMarked
package montage.binary;

import org.jspecify.annotations.NullMarked;
