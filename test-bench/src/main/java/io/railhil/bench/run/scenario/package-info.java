/** Scenario files, and the rig whose signals, levers and faults they name. */
@Internal
@NullMarked
package io.railhil.bench.run.scenario;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
