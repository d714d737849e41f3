package io.railhil.benchmarks;

import io.railhil.bench.files.unit.UnitFiles;
import io.railhil.bench.run.link.LinkPlan;
import io.railhil.bench.run.link.Links;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.study.validate.Figure;
import io.railhil.bridge.ControllerLink;
import io.railhil.bridge.LinkException;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.remote.RemoteLink;
import io.railhil.bridge.remote.Timeouts;
import io.railhil.bridge.security.Access;
import io.railhil.bridge.security.Listening;
import io.railhil.bridge.tcp.TcpListener;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Role;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** The kit's BCU as either FMU and as a C program over TCP, in turn. It needs the kit's tools. */
final class FmuBenchmark implements Benchmark {
  private static final int WARM_UPS = 4;
  private static final int ROUNDS = 9;
  private static final Timeouts PATIENT =
      new Timeouts(Duration.ofSeconds(30), Duration.ofSeconds(30));

  @Override
  public String name() {
    return "fmu";
  }

  @Override
  public List<Figure> measure() throws IOException, InterruptedException, LinkException {
    Path build = Files.createTempDirectory("railhil-kit");
    if (Launcher.exitCode(
            Map.of(),
            List.of("make", "-C", "examples/firmware/c", "BUILD=" + build, build + "/bcu", "fmu"))
        != 0) {
      throw new IllegalStateException("the firmware kit could not be built");
    }
    Scenario scenario =
        Scenarios.parse(
            "benchmark",
            """
        format: railhil-scenario/1
        vehicle: {based_on: korail-8200, control: {bcu_period_ms: 2}}
        initial: {speed_kmh: 100, brake: 0.7}
        duration_s: 40
        checks: [{name: stops, eventually: train.speed_kmh == 0}]
        """);
    Listening loopback = new Listening(Endpoint.ANY_LOOPBACK, Access.OPEN, false);
    try (TcpListener listener = TcpListener.start(loopback, List.of(Role.BCU), refusal -> {});
        RemoteLink<BcuSensors, BcuCommand> tcp =
            new RemoteLink<>(Role.BCU, listener.connector(Role.BCU), PATIENT);
        Links two = open(build.resolve("brake.fmu"));
        Links three = open(build.resolve("brake3.fmu"))) {
      Process program =
          new ProcessBuilder(
                  build + "/bcu", "127.0.0.1", Integer.toString(listener.endpoint().port()))
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      try {
        List<ControllerLink<BcuSensors, BcuCommand>> links = List.of(tcp, two.bcu(), three.bcu());
        double[][] rates = new double[links.size()][WARM_UPS + ROUNDS];
        for (int round = 0; round < WARM_UPS + ROUNDS; round++) {
          for (int i = 0; i < links.size(); i++) {
            RunResult result = Benchmark.passed(new Run(scenario).bcu(links.get(i)));
            rates[i][round] = (double) result.steps() / 2 / result.timing().loopWallS();
          }
        }
        double[] medians =
            Arrays.stream(rates)
                .mapToDouble(own -> new Median().evaluate(own, WARM_UPS, ROUNDS))
                .toArray();
        return List.of(
            new Figure("the C program over TCP", medians[0], "exchanges/s"),
            new Figure("the FMI 2 model's share of that", 100 * medians[1] / medians[0], "%"),
            new Figure("the FMI 3 model's share of that", 100 * medians[2] / medians[0], "%"));
      } finally {
        program.destroyForcibly().waitFor();
      }
    } finally {
      Benchmark.delete(build);
    }
  }

  private static Links open(Path fmu) throws LinkException {
    return LinkPlan.of(Map.of(Role.BCU, UnitFiles.load(fmu, Role.BCU)), PATIENT)
        .open(new PrintWriter(Writer.nullWriter()));
  }
}
