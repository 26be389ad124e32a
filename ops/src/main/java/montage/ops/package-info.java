/** The ops port: the HTTP API, and the console that is built on it. */
@NullMarked
package montage.ops;

import org.jspecify.annotations.NullMarked;
