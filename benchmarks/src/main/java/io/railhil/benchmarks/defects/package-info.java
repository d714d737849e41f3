/** Generated defects, which measure how much the acceptance suite catches. */
@Internal
@NullMarked
package io.railhil.benchmarks.defects;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
