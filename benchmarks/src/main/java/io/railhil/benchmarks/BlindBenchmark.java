package io.railhil.benchmarks;

import io.railhil.bench.study.validate.Figure;
import io.railhil.benchmarks.defects.BlindHunt;
import java.util.List;

/** How many of the defects written without sight of the suite it catches. It prints the others. */
final class BlindBenchmark implements Benchmark {
  @Override
  public String name() {
    return "blind";
  }

  @Override
  public List<Figure> measure() {
    return DefectBenchmark.figures("korail-8200", BlindHunt.cases(Long.getLong("seed", 1)));
  }
}
