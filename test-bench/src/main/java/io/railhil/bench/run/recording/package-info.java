/** A run's frames and signals as an MCAP file, written off the loop's thread. */
@Internal
@NullMarked
package io.railhil.bench.run.recording;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
