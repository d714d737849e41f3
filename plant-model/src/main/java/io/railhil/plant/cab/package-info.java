/** The driver's desk. */
@Internal
@NullMarked
package io.railhil.plant.cab;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
