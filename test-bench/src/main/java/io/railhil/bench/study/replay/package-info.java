/** Feeds a recording to controllers and compares their answers with it. */
@Internal
@NullMarked
package io.railhil.bench.study.replay;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
