/** The closed loop: one scenario, one plant and two controllers on one thread. */
@Internal
@NullMarked
package io.railhil.bench.run.loop;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
