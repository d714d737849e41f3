/** Generated vehicles, which measure how many ordinary ones the reference controllers pass on. */
@Internal
@NullMarked
package io.railhil.benchmarks.vehicles;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
