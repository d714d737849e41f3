package io.railhil.bench.study.validate;

import io.railhil.bench.files.input.TextFiles;
import io.railhil.bench.run.loop.Ending;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import java.util.List;

/** The energy that coasting saves on the synthetic maglev line, given a tenth more time. */
final class CoastingStudy implements Study {
  private static final String VEHICLE = "urban-maglev";
  private static final double MORE_TIME = 1.1;

  private record Trip(double timeS, double drawnKwh) {}

  @Override
  public List<Figure> measure() {
    Trip flatOut = trip("mode: flat-out");
    double savedPercent = Double.NaN;
    if (!Double.isNaN(flatOut.timeS())) {
      Trip coasting = trip("mode: coast, time_s: " + MORE_TIME * flatOut.timeS());
      savedPercent = 100 * (1 - coasting.drawnKwh() / flatOut.drawnKwh());
    }
    return List.of(
        new Figure(
            VEHICLE,
            "Drawn energy saved by coasting with 10 % more time, on a synthetic line",
            "%",
            new Figure.Published(25, 32, Double.NaN),
            savedPercent,
            Figure.Basis.ARITHMETIC));
  }

  private static Trip trip(String orders) {
    String route = TextFiles.resource(CoastingStudy.class, "synthetic-maglev-line.yaml");
    String text =
        String.join(
            "\n",
            "format: " + Scenarios.FORMAT,
            "vehicle: " + VEHICLE,
            "driver: {" + orders + "}",
            "duration_s: 1200",
            "until: journey.arrived == 1",
            "track:\n  route:",
            route.indent(4));
    Scenario scenario = Scenarios.parse("the coasting study", text);
    Run run = new Run(scenario);
    RunResult result = run.execute();
    return result.ending() == Ending.UNTIL
        ? new Trip(
            scenario.clock().timeS(result.steps()),
            run.rig().signal("energy.drawn_kwh").getAsDouble())
        : new Trip(Double.NaN, Double.NaN);
  }
}
