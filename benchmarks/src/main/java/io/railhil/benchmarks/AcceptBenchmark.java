package io.railhil.benchmarks;

import io.railhil.bench.cli.ExitCode;
import io.railhil.bench.cli.Main;
import io.railhil.bench.study.validate.Figure;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The locomotive's acceptance suite as a user runs it: once, in-process, with every file. */
final class AcceptBenchmark implements Benchmark {
  @Override
  public String name() {
    return "accept";
  }

  @Override
  public List<Figure> measure() throws IOException {
    Path folder = Files.createTempDirectory("railhil-accept");
    try {
      StringWriter text = new StringWriter();
      PrintWriter out = new PrintWriter(text);
      long startNs = System.nanoTime();
      int code =
          Main.execute(out, out, "accept", "--vehicle", "korail-8200", "--out", folder.toString());
      double wallS = (System.nanoTime() - startNs) / 1e9;
      if (code != ExitCode.PASSED) {
        throw new IllegalStateException("the suite did not pass:\n" + text);
      }
      return List.of(new Figure("the locomotive's suite, with traces", wallS, "s"));
    } finally {
      Benchmark.delete(folder);
    }
  }
}
