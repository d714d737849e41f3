/** A unit on a bus of its own: cyclic messages, and the ports of CAN and TRDP that carry them. */
@Internal
@NullMarked
package io.railhil.bridge.bus;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
