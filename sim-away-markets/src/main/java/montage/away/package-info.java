/**
 * Simulated exchanges. Each is a FIX acceptor with its own book and order flow; the venue knows them only by that wire.
 */
@NullMarked
package montage.away;

import org.jspecify.annotations.NullMarked;
