/** What every route of the ops port shares: declaring it, checking its input, guarding it and describing it. */
@NullMarked
package montage.ops.http;

import org.jspecify.annotations.NullMarked;
