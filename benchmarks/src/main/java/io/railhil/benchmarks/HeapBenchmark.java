package io.railhil.benchmarks;

import io.railhil.bench.run.link.LinkKind;
import io.railhil.bench.run.link.Links;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.recording.Recording;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.study.validate.Figure;
import io.railhil.bench.view.result.TraceWriter;
import io.railhil.bridge.LinkException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The heap in use after each collection, through ten minutes of real time over TCP, recorded. */
final class HeapBenchmark implements Benchmark {
  private static final int DURATION_S = 600;
  private static final int SAMPLE_S = 60;

  @Override
  public String name() {
    return "heap";
  }

  @Override
  public List<Figure> measure() throws IOException, LinkException {
    Path trace = Files.createTempFile("railhil-trace", ".csv");
    Path recording = Files.createTempFile("railhil-recording", ".mcap");
    Scenario scenario = PacingBenchmark.scenario(DURATION_S);
    List<Double> usedMib = new ArrayList<>();
    try (Links links = Benchmark.links(LinkKind.TCP, LinkKind.TCP)) {
      new Run(scenario)
          .tcu(links.tcu())
          .bcu(links.bcu())
          .realTime(PacingBenchmark.BOUNDLESS)
          .recordTo(new TraceWriter(trace))
          .recordTo(new Recording(recording, scenario))
          .observe(
              timeS -> {
                if (timeS > 0 && timeS % SAMPLE_S == 0) {
                  usedMib.add(Benchmark.liveHeapMib());
                }
              })
          .execute();
    } finally {
      Files.delete(trace);
      Files.delete(recording);
    }
    return List.of(
        new Figure("live heap after 1 min", usedMib.get(0), "MiB"),
        new Figure("live heap after 5 min", usedMib.get(4), "MiB"),
        new Figure("live heap after 10 min", usedMib.get(9), "MiB"));
  }
}
