/** The benchmarks. {@link montage.bench.Bench} runs each contestant in a JVM of its own. */
@NullMarked
package montage.bench;

import org.jspecify.annotations.NullMarked;
