/** The mechanisms, written once for both sides and all rulebooks: matching, posting, repricing, requests and time. */
@NullMarked
package montage.matcher.engine;

import org.jspecify.annotations.NullMarked;
