/** Blocks that both reference controllers are built from. They are no part of the contract. */
@Internal
@NullMarked
package io.railhil.blocks;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
