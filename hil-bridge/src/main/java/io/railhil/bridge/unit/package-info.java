/** The mapping between the frames' fields and a supplier's own signals. */
@Internal
@NullMarked
package io.railhil.bridge.unit;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
