/** The acceptance suite, and the defective controllers that prove it can fail. */
@Internal
@NullMarked
package io.railhil.bench.study.accept;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
