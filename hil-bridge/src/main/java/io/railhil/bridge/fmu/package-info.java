/** A controller's model as an FMU, run in a process of its own. */
@Internal
@NullMarked
package io.railhil.bridge.fmu;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
