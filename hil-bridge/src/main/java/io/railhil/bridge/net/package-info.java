/** What the links share of Netty and of sockets. */
@Internal
@NullMarked
package io.railhil.bridge.net;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
