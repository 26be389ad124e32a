/** Member sessions: order entry and execution reports, in the dialect of the venue's rulebook. */
@NullMarked
package montage.acceptor;

import org.jspecify.annotations.NullMarked;
