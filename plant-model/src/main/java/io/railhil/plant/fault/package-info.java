/** The physical faults, and the catalogue that a scenario picks them from. */
@Internal
@NullMarked
package io.railhil.plant.fault;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
