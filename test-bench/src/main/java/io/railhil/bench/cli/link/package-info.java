/** The options that say where controllers run and how they are reached. */
@Internal
@NullMarked
package io.railhil.bench.cli.link;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
