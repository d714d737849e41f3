/** Self-contained HTML pages of tables and plots. */
@Internal
@NullMarked
package io.railhil.bench.view.page;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
