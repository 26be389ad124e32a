/** What members ask for and what they are told: terms, states and reasons. */
@NullMarked
package montage.matcher.order;

import org.jspecify.annotations.NullMarked;
