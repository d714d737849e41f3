package io.railhil.bench.view.result;

import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.OwnValues;
import io.railhil.bench.run.scenario.Rig;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.view.page.Chart;
import io.railhil.bench.view.page.Chart.Style;
import io.railhil.bench.view.page.Page;
import io.railhil.plant.signal.Signal;
import io.railhil.plant.vehicle.Wheels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses what a run's report plots, and follows it through the run. */
public final class Plots implements Run.Observer {
  /** The steps between samples of a run without a trace. It is odd, so that no period hides. */
  public static final int UNTRACED_STEPS = 23;

  private static final String ALONG = "Time, s";
  private static final int MOST_BUCKETS = 2048;

  /** Keeps a report under 5 MB, however many series it has. */
  private static final int MOST_BUCKETS_IN_ALL = 200_000;

  private static final int MOST_APART = 4;
  private static final int MOST_FURTHER_SIGNALS = 6;
  private static final int MOST_RECORDED = 24;
  private static final int MOST_MARGINS = 150;

  /** With more checks than this, only those that did not pass get their margins plotted. */
  private static final int FEW_CHECKS = 40;

  private record Curve(String label, Style style, int source) {}

  private final Map<String, Signal> unplotted = new LinkedHashMap<>();
  private final List<DoubleSupplier> sources = new ArrayList<>();
  private final Map<String, List<Curve>> panels = new LinkedHashMap<>();
  private final Logbook logbook;

  /** The panels that only a run with a failed check shows. */
  private final Set<String> forFailures = new HashSet<>();

  /** The sources of the forces that checks name. */
  private final Map<String, Integer> forces = new HashMap<>();

  private final int margins;
  private final MinMaxCurves envelopes;
  private final int everySteps;
  private int skipped;

  /** Follows a run that has not begun, at every step or at every so many. */
  public Plots(Run run, Scenario scenario, int everySteps) {
    this.everySteps = everySteps;
    margins = Math.min(MOST_MARGINS, scenario.checks().size());
    IntStream.range(0, margins).forEach(check -> sources.add(run.margin(check)));
    run.rig().allSignals().forEach(signal -> unplotted.put(signal.name(), signal));
    logbook = new Logbook(run.rig());
    scenario.checks().stream()
        .limit(margins)
        .flatMap(check -> check.about().forces().stream())
        .distinct()
        .forEach(
            name -> {
              forces.put(name, sources.size());
              sources.add(run.value(name));
            });
    one("Speed, km/h", "train.speed_kmh", "train", Style.LINE);
    if (Double.isFinite(scenario.plant().route().lengthM())) {
      one("Speed, km/h", "track.speed_limit_kmh", "limit", Style.DASHED);
    }
    one("Brake force, kN", "brake.total_kn", "air on top of electric", Style.AREA);
    one("Brake force, kN", "brake.electric_kn", "electric", Style.AREA);
    one("Brake force, kN", "brake.demand_kn", "demand", Style.DASHED);
    unplotted.remove("brake.friction_kn");
    one("Tractive force, kN", "traction.force_kn", "traction", Style.LINE);
    DoubleSupplier throttle = run.rig().signal("driver.throttle");
    DoubleSupplier curveKn = run.rig().signal("traction.curve_kn");
    add(
        "Tractive force, kN",
        "throttle times curve",
        Style.DASHED,
        () -> throttle.getAsDouble() == 0 ? 0 : throttle.getAsDouble() * curveKn.getAsDouble());
    if (scenario.plant().vehicle().gear() instanceof Wheels) {
      each("Slip, km/h", "axle", "slip_kmh");
    }
    each("Levitation gap, mm", "levitation", "gap_mm");
    each("Cylinder pressure, bar", "axle", "cylinder_bar");
    one("Brake pipe, bar", "brake.pipe_bar", "front", Style.LINE);
    one("Brake pipe, bar", "brake.pipe_rear_bar", "rear", Style.LINE);
    each("Motor force, kN", "motor", "force_kn");
    each("Motor current, A", "motor", "current_a");
    each("Engine power, kW", "motor", "power_kw");
    one("Coupler force, kN", "coupler.tension_kn", "largest pull", Style.LINE);
    one("Coupler force, kN", "coupler.compression_kn", "largest push", Style.LINE);
    commands(run.rig());
    // Monitors read too much for their signals to be of interest.
    Stream<String> read =
        !scenario.monitors().isEmpty()
            ? Stream.empty()
            : scenario.signals().stream()
                .filter(
                    name ->
                        (unplotted.containsKey(name) || OwnValues.isOwn(name))
                            && !name.startsWith("driver."))
                .limit(MOST_FURTHER_SIGNALS);
    Stream.concat(scenario.recorded().stream().limit(MOST_RECORDED), read)
        .distinct()
        .toList()
        .forEach(name -> add(name, "value", Style.LINE, run.rig().signal(name)));
    envelopes =
        new MinMaxCurves(
            sources,
            Math.min(
                MOST_BUCKETS,
                MOST_BUCKETS_IN_ALL
                    / (sources.size() - Math.max(0, margins - FEW_CHECKS))
                    / 2
                    * 2));
  }

  private void one(String panel, String signal, String label, Style style) {
    Signal found = unplotted.remove(signal);
    if (found != null) {
      add(panel, label, style, found.value());
    }
  }

  private void commands(Rig rig) {
    commands(
        rig,
        "Commands: forces, kN",
        1e3,
        "bcu.brake_request_n",
        "tcu.electric_available_n",
        "tcu.electric_brake_n",
        "tcu.traction_n");
    commands(rig, "Commands: pressures, bar", 1, "bcu.cylinder_bar", "bcu.pipe_reduction_bar");
    commands(
        rig,
        "Commands: flags",
        1,
        "tcu.fade_soon",
        "tcu.fading",
        "tcu.traction_settled",
        "bcu.traction_inhibit",
        "bcu.holding");
  }

  private void commands(Rig rig, String panel, double perUnit, String... names) {
    forFailures.add(panel);
    for (String name : names) {
      DoubleSupplier source = rig.signal(name);
      add(
          panel,
          name.replaceFirst("_n$", ""),
          Style.LINE,
          perUnit == 1 ? source : () -> source.getAsDouble() / perUnit);
    }
  }

  /** Plots a few like parts apart, and many by their extremes. */
  private void each(String panel, String part, String quantity) {
    List<DoubleSupplier> all = new ArrayList<>();
    while (unplotted.containsKey(part + "." + (all.size() + 1) + "." + quantity)) {
      all.add(
          Objects.requireNonNull(unplotted.remove(part + "." + (all.size() + 1) + "." + quantity))
              .value());
    }
    if (all.size() > MOST_APART) {
      add(panel, "highest of " + all.size(), Style.LINE, highest(all, 1));
      add(panel, "lowest", Style.LINE, highest(all, -1));
      return;
    }
    for (int i = 0; i < all.size(); i++) {
      add(
          panel,
          (part.equals("levitation") ? "car" : part) + " " + (i + 1),
          Style.LINE,
          all.get(i));
    }
  }

  private static DoubleSupplier highest(List<DoubleSupplier> parts, int sign) {
    DoubleSupplier[] all = parts.toArray(DoubleSupplier[]::new);
    return () -> {
      double highest = Double.NEGATIVE_INFINITY;
      for (DoubleSupplier part : all) {
        double value = sign * part.getAsDouble();
        highest = value > highest ? value : highest;
      }
      return sign * highest;
    };
  }

  private void add(String panel, String label, Style style, DoubleSupplier source) {
    panels
        .computeIfAbsent(panel, key -> new ArrayList<>())
        .add(new Curve(label, style, sources.size()));
    sources.add(source);
  }

  @Override
  public void observe(double timeS) {
    logbook.observe(timeS);
    if (skipped == 0) {
      envelopes.sample(timeS);
    }
    skipped = skipped + 1 == everySteps ? 0 : skipped + 1;
  }

  /** Returns the name of a check's plot, and of the zoom to it. */
  static String checkId(int index) {
    return "check-" + (index + 1);
  }

  /** Puts the plots on a page, after the run. The first failed check's margin is shown at once. */
  void addTo(Page page, RunResult result) {
    envelopes.close();
    double[] timesS = envelopes.timesS();
    List<Chart> onDemand = new ArrayList<>();
    List<Chart> shown = new ArrayList<>();
    for (int i = 0; i < margins; i++) {
      CheckResult check = result.checks().get(i);
      if (margins > FEW_CHECKS && check.verdict() == Verdict.PASS) {
        continue;
      }
      Chart chart =
          new Chart(
                  checkId(i),
                  "Margin of “" + check.name() + "”, negative where it does not hold",
                  ALONG,
                  timesS)
              .add("margin", Style.MARGIN, envelopes.values(i));
      (check.verdict() == Verdict.FAIL && shown.isEmpty() ? shown : onDemand).add(chart);
    }
    List<Integer> failed =
        IntStream.range(0, result.checks().size())
            .filter(i -> result.checks().get(i).verdict() == Verdict.FAIL)
            .boxed()
            .toList();
    failed.stream()
        .filter(i -> i < margins)
        .map(i -> result.scenario().checks().get(i).about().forces())
        .filter(pair -> !pair.isEmpty())
        .distinct()
        .forEach(
            pair ->
                shown.add(
                    new Chart("forces-" + shown.size(), "Asked and given, kN", ALONG, timesS)
                        .add(
                            "given",
                            Style.LINE,
                            envelopes.values(Objects.requireNonNull(forces.get(pair.get(1)))))
                        .add(
                            "asked",
                            Style.DASHED,
                            envelopes.values(Objects.requireNonNull(forces.get(pair.get(0)))))));
    if (failed.isEmpty()) {
      panels.keySet().removeAll(forFailures);
    }
    panels.forEach(
        (title, curves) -> {
          Chart chart = new Chart("signals-" + shown.size(), title, ALONG, timesS);
          curves.forEach(
              curve -> chart.add(curve.label(), curve.style(), envelopes.values(curve.source())));
          boolean idle =
              curves.stream()
                  .allMatch(
                      curve ->
                          Arrays.stream(envelopes.values(curve.source()))
                              .allMatch(value -> value == 0));
          if (!idle || title.startsWith("Speed") || forFailures.contains(title)) {
            shown.add(chart);
          }
        });
    if (everySteps == UNTRACED_STEPS) {
      page.paragraph(
          "This run kept no trace, so the plots look at one step in " + everySteps + ".");
    }
    page.plots(onDemand, shown);
    logbook.addTo(page);
  }
}
