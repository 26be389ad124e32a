/** How state leaves and re-enters the venue's parts, as plain records that some other module makes durable. */
@NullMarked
package montage.matcher.state;

import org.jspecify.annotations.NullMarked;
