/** The automatic driver, which knows train and route and works only the levers. */
@Internal
@NullMarked
package io.railhil.bench.run.driver;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
