/** The physical parts wired together, and what the controllers are given of them. */
@Internal
@NullMarked
package io.railhil.plant.assembly;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
