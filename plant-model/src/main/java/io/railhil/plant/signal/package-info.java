/** The plant's true values, by name. */
@Internal
@NullMarked
package io.railhil.plant.signal;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
