/** Chooses and opens the links to the two controllers. */
@Internal
@NullMarked
package io.railhil.bench.run.link;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
