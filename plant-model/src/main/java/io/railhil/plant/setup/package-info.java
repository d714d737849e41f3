/** What decides how a plant behaves. */
@Internal
@NullMarked
package io.railhil.plant.setup;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
