/** Order entry over OUCH 4.2 and RASH 1.1. */
@NullMarked
package montage.binary.entry;

import org.jspecify.annotations.NullMarked;
