/** What the ops port answers. Each record is a JSON object, in which prices are decimal text and times are ISO 8601. */
@NullMarked
package montage.ops.view;

import org.jspecify.annotations.NullMarked;
