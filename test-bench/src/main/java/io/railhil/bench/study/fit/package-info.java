/** Fits scenarios' parameters to measured tables. */
@Internal
@NullMarked
package io.railhil.bench.study.fit;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
