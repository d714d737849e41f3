/** Conditions on signals, and the checks that judge a run by them. */
@Internal
@NullMarked
package io.railhil.bench.run.check;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
