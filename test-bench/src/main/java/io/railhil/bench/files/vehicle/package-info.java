/** Vehicle files. */
@Internal
@NullMarked
package io.railhil.bench.files.vehicle;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
