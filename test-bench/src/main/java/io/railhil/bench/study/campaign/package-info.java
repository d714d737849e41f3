/** Many runs of one scenario: sweeps over its parameters, and the search for a failure. */
@Internal
@NullMarked
package io.railhil.bench.study.campaign;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
