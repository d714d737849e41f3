/** Telemetry and commands over MQTT, by which a script watches and drives a run. */
@Internal
@NullMarked
package io.railhil.bench.run.live;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
