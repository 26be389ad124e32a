/** The TOML files of {@code ecn serve} and {@code ecn away}. */
@NullMarked
package montage.venue.config;

import org.jspecify.annotations.NullMarked;
