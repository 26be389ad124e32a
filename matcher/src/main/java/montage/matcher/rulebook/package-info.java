/** What a rulebook must decide. The engine supplies the mechanisms and never asks which rulebook it runs. */
@NullMarked
package montage.matcher.rulebook;

import org.jspecify.annotations.NullMarked;
