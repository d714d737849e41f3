package io.railhil.benchmarks;

import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.link.LinkKind;
import io.railhil.bench.run.link.LinkPlan;
import io.railhil.bench.run.link.Links;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bridge.LinkException;
import io.railhil.bridge.remote.Timeouts;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** One measurement, or a few that belong together. */
interface Benchmark {
  /** A measured number. */
  record Figure(String what, double value, String unit) {}

  /** Returns the word that selects it on the command line. */
  String name();

  List<Figure> measure() throws Exception;

  /** Collects garbage, and returns the heap still in use. */
  static double liveHeapMib() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1_048_576.0;
  }

  /** Deletes a temporary folder with all that is in it. */
  static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  /** Executes a run. One that does not pass is not worth timing. */
  static RunResult passed(Run run) {
    RunResult result = run.execute();
    if (result.verdict() != Verdict.PASS) {
      throw new IllegalStateException(
          "the benchmark's run did not pass: " + result.problems() + result.checks());
    }
    return result;
  }

  /** Starts the reference controllers as processes, where they are not to be in this one. */
  static Links links(LinkKind tcu, LinkKind bcu) throws LinkException {
    Duration patient = Duration.ofSeconds(30);
    return LinkPlan.local(tcu, bcu, new Timeouts(patient, patient))
        .open(new PrintWriter(Writer.nullWriter()));
  }
}
