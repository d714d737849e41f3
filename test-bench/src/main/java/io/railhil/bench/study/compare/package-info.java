/** Two runs, or a run and a measurement, side by side. */
@Internal
@NullMarked
package io.railhil.bench.study.compare;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
