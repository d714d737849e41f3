/** What a run leaves behind: result files, the trace and the terminal summary. */
@Internal
@NullMarked
package io.railhil.bench.view.result;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
