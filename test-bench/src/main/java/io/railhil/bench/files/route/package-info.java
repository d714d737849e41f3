/** Reads route files, and shows the line under a train as signals. */
@Internal
@NullMarked
package io.railhil.bench.files.route;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
