/** Routing strategies and their child orders. Like the matcher, this package is deterministic and does no I/O. */
@NullMarked
package montage.router;

import org.jspecify.annotations.NullMarked;
