/** Numbers and tables as people read them. */
@Internal
@NullMarked
package io.railhil.bench.files.text;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
