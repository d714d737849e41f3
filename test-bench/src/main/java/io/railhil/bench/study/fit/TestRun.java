package io.railhil.bench.study.fit;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.bench.files.log.Log;
import io.railhil.bench.files.log.LogRows;
import io.railhil.bench.files.yaml.Yaml;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Rig;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.run.scenario.Template;
import io.railhil.plant.signal.Signal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scenario with its measured table, which is thinned to a fixed size. */
final class TestRun {
  private static final int MOST_ROWS = 8192;

  private static final int LEADING_ROWS = 100;

  final Path file;
  final Template template;
  final List<String> signals;
  final List<String> notes = new ArrayList<>();
  private final Scenario byDefault;

  /** The time, and then each signal, which is NaN where it has no sample. */
  final List<double[]> rows = new ArrayList<>();

  TestRun(Fit.Pair pair, List<String> chosen, Map<String, String> headings) {
    file = pair.scenario();
    template = new Template(Yaml.read(file));
    Scenario scenario = Scenarios.read(filled(Map.of()), TextFiles.folderOf(file));
    byDefault = scenario;
    // What the driver does is no answer of the vehicle's.
    List<String> known =
        new Rig(scenario.plant(), scenario.driver())
            .allSignals().stream()
                .map(Signal::name)
                .filter(name -> !name.startsWith("driver."))
                .toList();
    Stream.concat(chosen.stream(), headings.keySet().stream())
        .filter(name -> !known.contains(name) && !name.equals(Log.TIME))
        .findAny()
        .ifPresent(
            name -> {
              throw new InputException(
                  chosen.contains(name) ? "--signal" : "--column",
                  Suggestions.unknown("signal", name, known));
            });
    Log log =
        new Log(
            pair.table(),
            known.stream()
                .filter(
                    name -> chosen.isEmpty() || chosen.contains(name) || headings.containsKey(name))
                .toList(),
            headings);
    signals = log.signals();

    read(log, scenario.levers().fromS(), scenario.clock().timeS(scenario.steps()));
    log.passedOver()
        .forEach(
            (heading, nearest) -> {
              if (!nearest.isEmpty() && chosen.isEmpty()) {
                notes.add(
                    "The column "
                        + Suggestions.quote(heading)
                        + " of "
                        + log.file()
                        + " was not used; the nearest signal is "
                        + nearest
                        + ".");
              }
            });
  }

  private void read(Log log, double fromS, double durationS) {
    long seen = 0;
    long outside = 0;
    long stride = 1;
    try (LogRows all = log.rows(log.countsFromEpoch())) {
      for (double[] row = all.next(); row != null; row = all.next()) {
        row[0] -= fromS;
        if (row[0] < 0 || row[0] > durationS + 1e-7) {
          outside++;
        } else if (Arrays.stream(row).skip(1).anyMatch(Double::isFinite) && seen++ % stride == 0) {
          rows.add(row);
        }
        if (rows.size() == MOST_ROWS) {
          List<double[]> halved =
              IntStream.range(0, MOST_ROWS / 2).mapToObj(i -> rows.get(2 * i)).toList();
          rows.clear();
          rows.addAll(halved);
          stride *= 2;
        }
      }
      notes.addAll(all.notes());
    }
    if (rows.isEmpty()) {
      throw new InputException(
          log.file().toString(),
          signals.isEmpty()
              ? "no column is named after a signal; match one, as in --column train.speed_kmh=HEADING"
              : "it has no value within the time of " + file);
    }
    // Empty rows before the first let the overlay show how the run got there.
    double firstS = rows.get(0)[0];
    rows.addAll(
        0,
        IntStream.range(0, firstS > 0 ? LEADING_ROWS : 0)
            .mapToObj(
                i ->
                    DoubleStream.concat(
                            DoubleStream.of(i * firstS / LEADING_ROWS),
                            signals.stream().mapToDouble(name -> Double.NaN))
                        .toArray())
            .toList());
    if (outside > 0) {
      notes.add(
          outside
              + " rows of "
              + log.file()
              + " lie outside the time of its scenario, and were not used.");
    }
  }

  /** Returns it as a plain scenario. A parameter without a value has its default. */
  Node filled(Map<String, Double> values) {
    return template.with(
        template.parameters().stream()
            .mapToDouble(parameter -> values.getOrDefault(parameter.name(), parameter.byDefault()))
            .toArray());
  }

  /** Returns each signal at each row's time. After a run that ends early, its last values hold. */
  double[][] simulate(Map<String, Double> values) {
    Scenario scenario = Scenarios.variant(byDefault, filled(values));
    Run run = new Run(scenario);
    DoubleSupplier[] sources =
        signals.stream().map(run.rig()::signal).toArray(DoubleSupplier[]::new);
    double stepS = scenario.clock().timeS(1);
    double[][] simulated = new double[sources.length][rows.size()];
    double[] before = new double[sources.length];
    int[] next = {0};
    RunResult result =
        run.observe(
                timeS -> {
                  for (; next[0] < rows.size() && rows.get(next[0])[0] <= timeS; next[0]++) {
                    double back = (timeS - rows.get(next[0])[0]) / stepS;
                    for (int i = 0; i < sources.length; i++) {
                      simulated[i][next[0]] =
                          (1 - back) * sources[i].getAsDouble() + back * before[i];
                    }
                  }
                  for (int i = 0; i < sources.length; i++) {
                    before[i] = sources[i].getAsDouble();
                  }
                })
            .execute();
    if (!result.ending().completed()) {
      throw new InputException(
          file.toString(),
          "with " + values + " its run did not end: " + String.join("; ", result.problems()));
    }
    IntStream.range(0, sources.length)
        .forEach(i -> Arrays.fill(simulated[i], next[0], rows.size(), before[i]));
    return simulated;
  }

  /** Returns one signal's samples. */
  double[] measured(int signal) {
    return rows.stream().mapToDouble(row -> row[signal + 1]).filter(Double::isFinite).toArray();
  }

  /** Returns simulated less measured, at one signal's samples. */
  double[] errors(double[][] simulated, int signal) {
    return IntStream.range(0, rows.size())
        .filter(i -> Double.isFinite(rows.get(i)[signal + 1]))
        .mapToDouble(i -> simulated[signal][i] - rows.get(i)[signal + 1])
        .toArray();
  }
}
