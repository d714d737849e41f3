/** Benchmarks: figures for speed and memory, which tests leave alone. */
@Internal
@NullMarked
package io.railhil.benchmarks;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
