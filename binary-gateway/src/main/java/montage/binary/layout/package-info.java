/** Fixed-width messages, each described once and read and written from that description. */
@NullMarked
package montage.binary.layout;

import org.jspecify.annotations.NullMarked;
