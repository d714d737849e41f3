package io.railhil.bench.study.validate;

import java.util.List;

/** Work that yields a few figures. Studies share nothing, so they may run at once. */
interface Study {
  List<Figure> measure();
}
