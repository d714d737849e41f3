/** The calc commands: from options and files to a worksheet. */
@Internal
@NullMarked
package io.railhil.bench.study.calc;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
