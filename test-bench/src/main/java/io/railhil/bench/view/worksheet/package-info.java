/** A study's result with its working, as text, JSON or a page. */
@Internal
@NullMarked
package io.railhil.bench.view.worksheet;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
