/** Reads unit files, and the FMU, DBC and TRDP descriptions that they name. */
@Internal
@NullMarked
package io.railhil.bench.files.unit;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
