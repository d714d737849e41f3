package io.railhil.bench.run.monitor;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.run.check.Check;
import io.railhil.bench.run.check.Slots;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.track.Section;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The requirements that a scenario has under {@code monitors}, as checks. It is immutable. */
public final class Monitors {
  public static final Monitors NONE = new Monitors(Map.of(), false);

  /**
   * The monitors find the beginning of a fault by comparing looks that are at most this far apart.
   */
  private static final double LONGEST_LOOK_S = 0.03;

  private final Map<Requirement, List<Check>> checks;
  private final boolean named;

  private Monitors(Map<Requirement, List<Check>> checks, boolean named) {
    this.checks = checks;
    this.named = named;
  }

  /**
   * Compiles what a scenario has under {@code monitors}, after all its own conditions.
   *
   * @param lookS the time between two looks of its checks
   */
  public static Monitors read(Node given, PlantSetup plant, double lookS, Slots slots) {
    return read(RequirementFiles.SHIPPED, given, plant, lookS, slots);
  }

  static Monitors read(
      RequirementFiles files, Node given, PlantSetup plant, double lookS, Slots slots) {
    List<Section> line = plant.route().sections();
    if (line.stream()
        .anyMatch(section -> section.neutral() || section.gradient() != line.get(0).gradient())) {
      throw given.error("monitors need a line of one gradient, with no neutral section");
    }
    if (lookS > LONGEST_LOOK_S) {
      throw given.error(
          "check_period_ms is %s; monitors need at most %s"
              .formatted(Numbers.significant(1e3 * lookS, 6), Numbers.plain(1e3 * LONGEST_LOOK_S)));
    }
    VehicleFigures size = new VehicleFigures(plant.vehicle());

    MonitorChoice choice = MonitorChoice.read(given, size);
    MonitorCompiler compiler = new MonitorCompiler(files, choice, size, slots);
    compiler.defineTerms(new TrainFigures(size, plant.consist()), 1e3 * line.get(0).gradient());
    Map<Requirement, List<Check>> checks = new EnumMap<>(Requirement.class);
    choice.requirements().forEach(each -> checks.put(each, compiler.checks(each)));
    return new Monitors(checks, choice.named());
  }

  /** Returns what tells this release's monitors from any that would judge otherwise. */
  public static String digest() {
    return RequirementFiles.SHIPPED.digest;
  }

  public List<Check> checks() {
    return checks.values().stream().flatMap(List::stream).toList();
  }

  public boolean isEmpty() {
    return checks.isEmpty();
  }

  /** Returns true if the scenario names the requirements that it is to prove. */
  public boolean areNamed() {
    return named;
  }

  /**
   * Returns a sentence for each named requirement that is left open, given the checks with
   * evidence.
   */
  public List<String> unproved(Set<Check> withEvidence) {
    return checks.entrySet().stream()
        .filter(each -> named && each.getValue().stream().noneMatch(withEvidence::contains))
        .map(
            each ->
                each.getKey().id()
                    + " is named under \"only\", and the scenario never called for it, or cut each measurement short")
        .toList();
  }
}
