/** The ops port: what the venue is doing, as JSON over HTTP. */
@NullMarked
package montage.ops;

import org.jspecify.annotations.NullMarked;
