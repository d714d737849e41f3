/** Defective controllers, which show that the acceptance suite can fail. */
@Internal
@NullMarked
package io.railhil.bench.study.accept.defect;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
