/** Published figures beside simulated ones. */
@Internal
@NullMarked
package io.railhil.bench.study.validate;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
