/** The live console: a page on loopback that watches and drives a run. */
@Internal
@NullMarked
package io.railhil.bench.view.console;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
