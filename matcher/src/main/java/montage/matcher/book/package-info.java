/** Open orders, their queues and the market around them. Rulebooks read these; only the engine writes. */
@NullMarked
package montage.matcher.book;

import org.jspecify.annotations.NullMarked;
