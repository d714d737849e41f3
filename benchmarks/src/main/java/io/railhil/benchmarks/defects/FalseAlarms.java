package io.railhil.benchmarks.defects;

import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.monitor.Limits;
import io.railhil.bench.study.accept.AcceptanceRun;
import io.railhil.bench.study.accept.Explored;
import io.railhil.bench.study.accept.Matrix;
import io.railhil.bench.study.accept.Scope;
import io.railhil.bench.study.accept.Suite;
import io.railhil.bench.study.accept.Terms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Puts sound controllers to the suite, which must pass them. */
public final class FalseAlarms {
  private FalseAlarms() {}

  /** Returns the names of the sound variations. */
  public static List<String> variations() {
    return List.copyOf(Variations.ALL.keySet());
  }

  /** Writes a built-in vehicle with a fifth more mass and valves half as slow again. */
  public static Path changedCopy(String vehicle, Path folder) throws IOException {
    String text = scaled(VehicleFiles.builtInText(vehicle), "mass_t|max_lift_kn", 1.2);
    int brake = text.indexOf("cylinders:");
    return Files.writeString(
        folder.resolve("it's \"my\" #" + vehicle + ".yaml"),
        text.substring(0, brake)
            + scaled(text.substring(brake), "dead_time_s|lag_s|dump_lag_s", 1.5));
  }

  private static String scaled(String text, String keys, double factor) {
    return Pattern.compile("\\b(" + keys + "): ([\\d.]+)")
        .matcher(text)
        .replaceAll(it -> it.group(1) + ": " + Double.parseDouble(it.group(2)) * factor);
  }

  /**
   * Returns each requirement that does not pass, with the reason.
   *
   * @param variation the name of one, or anything else for the reference controllers
   */
  public static List<String> of(String vehicle, long seed, String variation) {
    return alarms(judged(vehicle, seed, Scope.WHOLE, 0, variation));
  }

  /** How many walks were driven, how many of them did not pass, and what they broke. */
  public record Exploring(int walks, int unpassed, List<String> alarms) {}

  /** Explores with the reference controllers, after the quick suite. */
  public static Exploring exploring(String vehicle, long seed, double hours) {
    Matrix matrix = judged(vehicle, seed, Scope.WHOLE.quick(), hours, "");
    Explored explored = matrix.explored.orElseThrow();
    return new Exploring(explored.walks(), explored.unpassed(), alarms(matrix));
  }

  private static Matrix judged(
      String vehicle, long seed, Scope scope, double hours, String variation) {
    Suite suite = new Suite(vehicle, Limits.DEFAULT, seed, Path.of(""), scope);
    try {
      return new AcceptanceRun(suite, Terms.lockstep(Set.of()))
          .exploring("hours", hours)
          .execute(Variations.ALL.getOrDefault(variation, unchanged -> {})::accept);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> alarms(Matrix matrix) {
    return matrix.rows.stream()
        .filter(
            row -> row.outcome().verdict().filter(verdict -> verdict != Verdict.PASS).isPresent())
        .map(
            row ->
                row.requirement().id()
                    + " "
                    + row.worst()
                        .filter(cell -> cell.verdict() != Verdict.PASS)
                        .map(
                            cell ->
                                "in "
                                    + cell.scenario()
                                    + cell.evidence()
                                        .map(
                                            it ->
                                                ": "
                                                    + Matrix.rounded(it.value())
                                                    + " at "
                                                    + it.timeS()
                                                    + " s")
                                        .orElse(": " + cell.reason()))
                        .orElse(row.reason()))
        .toList();
  }
}
