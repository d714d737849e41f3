/**
 * Where the acceptance suite takes the train. A drive moves levers and makes faults; it judges
 * nothing.
 */
@Internal
@NullMarked
package io.railhil.bench.study.accept.drive;

import io.railhil.proto.Internal;
import org.jspecify.annotations.NullMarked;
