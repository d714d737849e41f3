/** The commands that print a worksheet, and their options. */
@Internal
@NullMarked
package io.railhil.bench.cli.calc;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
