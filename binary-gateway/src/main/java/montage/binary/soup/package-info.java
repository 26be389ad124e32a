/** The transports: SoupBinTCP and MoldUDP64, each a cursor on a durable stream of numbered messages. */
@NullMarked
package montage.binary.soup;

import org.jspecify.annotations.NullMarked;
