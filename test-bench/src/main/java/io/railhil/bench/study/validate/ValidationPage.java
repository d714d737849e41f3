package io.railhil.bench.study.validate;

import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.view.page.Cell;
import io.railhil.bench.view.page.Chart;
import io.railhil.bench.view.page.Page;
import io.railhil.plant.vehicle.Characteristic;
import io.railhil.plant.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** The figures as a page, with each vehicle's curves as the closed loop delivers them. */
public final class ValidationPage {
  private static final int POINTS = 100;
  private static final double SETTLED_S = 5;

  private ValidationPage() {}

  public static String of(List<Figure> figures) {
    Page page =
        new Page("Published figures beside simulated ones", FigureTables.total(figures))
            .verdict(figures.stream().anyMatch(Figure::missed) ? Verdict.FAIL : Verdict.PASS)
            .paragraph(
                "A prediction is of a measurement, with no parameter chosen for it. Arithmetic repeats a paper's calculation, and a bound is only a least value. An input is a demand in the vehicle file, which the closed loop must deliver. A fit was calibrated to.");
    Validation.bySubject(figures)
        .forEach(
            (subject, own) -> {
              List<List<String>> rows = FigureTables.table(own).rows();
              page.heading(subject)
                  .table(rows.get(0), rows.stream().skip(1).map(ValidationPage::cells).toList());
              if (VehicleFiles.builtInNames().contains(subject)) {
                page.plots(List.of(), List.of(curves(subject)));
              }
            });
    return page.html();
  }

  private static List<Cell> cells(List<String> row) {
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      String text = row.get(i);
      if (text.equals("met") || text.equals("MISSED")) {
        cells.add(Cell.verdict(text.equals("met") ? Verdict.PASS : Verdict.FAIL));
      } else {
        cells.add(i >= 2 && i <= 5 ? Cell.number(text) : Cell.of(text));
      }
    }
    return cells;
  }

  private static Chart curves(String name) {
    Vehicle vehicle = VehicleFiles.builtIn(name).vehicle();
    double topKmh = vehicle.maxSpeedMps() * KMH_PER_MPS;
    double[] kmh = IntStream.rangeClosed(0, POINTS).mapToDouble(i -> i * topKmh / POINTS).toArray();
    Chart chart =
        new Chart(name, "Force, kN", name + " speed, km/h", kmh)
            .add("effort in the file", Chart.Style.LINE, table(vehicle.traction().effort(), kmh))
            .add(
                "simulated",
                Chart.Style.DOTS,
                sweep(
                    name,
                    "throttle: 1",
                    "train.speed_kmh >= " + topKmh,
                    "traction.force_kn",
                    topKmh));
    if (vehicle.traction().electricBrake().peakN() > 0) {
      String levers = "dynamic_brake: 1, speed_kmh: " + 1.1 * topKmh;
      chart
          .add(
              "electric brake in the file",
              Chart.Style.LINE,
              table(vehicle.traction().electricBrake(), kmh))
          .add(
              "simulated",
              Chart.Style.CROSSES,
              sweep(name, levers, "train.speed_kmh < 1", "brake.electric_kn", topKmh));
    }
    return chart;
  }

  private static double[] table(Characteristic curve, double[] kmh) {
    return Arrays.stream(kmh).map(speed -> curve.forceN(speed / KMH_PER_MPS) / 1e3).toArray();
  }

  /** Returns a force at each plotted speed that a run passes, once the force has built up. */
  private static double[] sweep(
      String vehicle, String levers, String until, String signal, double topKmh) {
    Run run =
        new Run(
            Scenarios.parse(
                "the curves",
                "{format: %s, vehicle: %s, step_ms: 2, duration_s: 900, initial: {%s}, until: %s}"
                    .formatted(Scenarios.FORMAT, vehicle, levers, until)));
    DoubleSupplier speed = run.rig().signal("train.speed_kmh");
    DoubleSupplier force = run.rig().signal(signal);
    double[] forceKn = new double[POINTS + 1];
    Arrays.fill(forceKn, Double.NaN);
    run.observe(
            timeS -> {
              double place = speed.getAsDouble() / topKmh * POINTS;
              int point = (int) Math.round(place);
              if (timeS > SETTLED_S
                  && point % 2 == 0
                  && point <= POINTS
                  && Math.abs(place - point) < 0.05) {
                forceKn[point] = force.getAsDouble();
              }
            })
        .execute();
    return forceKn;
  }
}
