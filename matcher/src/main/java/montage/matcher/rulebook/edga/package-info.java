/** EDGA: Rules 11.1 and 11.6 to 11.11 as amended in 2015. */
@NullMarked
package montage.matcher.rulebook.edga;

import org.jspecify.annotations.NullMarked;
