/** Measures whether this host can keep real time, and reads the settings that bear on it. */
@Internal
@NullMarked
package io.railhil.bench.study.doctor;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
