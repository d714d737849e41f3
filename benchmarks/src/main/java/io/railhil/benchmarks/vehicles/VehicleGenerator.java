package io.railhil.benchmarks.vehicles;

import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.plant.vehicle.Characteristic;
import io.railhil.plant.vehicle.Traction;
import io.railhil.plant.vehicle.Units;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/** Makes plausible vehicles. Each follows from the seed and its number alone. */
public record VehicleGenerator(long seed) {
  private static final int MOST_DRAWS = 200;
  private static final String MAGLEV = "urban-maglev";

  /** Writes one that {@code check} passes without a warning. Any other is drawn again. */
  public Path write(int number, Path folder) throws IOException {
    Dice dice =
        new Dice(new SplittableRandom(new SplittableRandom(seed).nextLong() + number).split());
    // The families take turns, and the last turn is the maglev's.
    int turn = number % (Family.ALL.size() + 1);
    String kind = turn < Family.ALL.size() ? Family.ALL.get(turn).name() : "maglev";
    Path file = folder.resolve("%s-%d-%d.yaml".formatted(kind, seed, number));
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
      Lines lines = new Lines();
      lines.add("format: railhil-vehicle/1");
      lines.add("name: Generated %s %s", kind, number);
      if (turn < Family.ALL.size()) {
        new WheeledSheet(Family.ALL.get(turn), dice, lines).write();
      } else {
        maglev(dice, lines);
      }
      control(dice, lines);
      Files.writeString(file, lines.toString());
      if (VehicleFiles.load(file.toString()).warnings().isEmpty()) {
        return file;
      }
    }
    throw new IllegalStateException("every draw of " + file + " had a warning");
  }

  /** No data sheet gives a linear motor's circuit, so a maglev has the built-in one's motors. */
  private static void maglev(Dice dice, Lines lines) {
    int cars = dice.whole(1, 4);
    double massT = dice.between(22, 26.5);
    double share = cars / 2.0 * dice.between(0.7, 1);
    lines.add("based_on: %s", MAGLEV);
    lines.add("max_speed_kmh: %s", 10 * dice.whole(7, 11));
    lines.add("cars:");
    lines.add(
        "  - { count: %s, mass_t: %s, length_m: 12, axles: 4, drives: [[1, 2, 3, 4]], brake: { service_kn: %s },"
            + " resistance: { specific_permille: [1.9, 0.002, 0], linear_below_kmh: 20, absolute_n: [40, 0, 0.11] } }",
        cars, massT, massT * dice.between(0.9, 1.2));
    lines.add("traction:");
    Traction base = VehicleFiles.builtIn(MAGLEV).vehicle().traction();
    curve("effort", base.effort(), share, lines);
    curve("electric_brake", base.electricBrake(), share, lines);
    lines.add(
        "brake: { cylinders: { dead_time_s: %s, lag_s: %s } }",
        dice.whole(8, 25) / 100.0, dice.whole(20, 45) / 100.0);
  }

  private static void curve(String key, Characteristic base, double share, Lines lines) {
    lines.add("  %s:", key);
    lines.add("    power_kw: %s", share * base.powerW() / 1e3);
    lines.add("    points_kmh_kn:");
    base.points()
        .forEach(
            it ->
                lines.add(
                    "      - [%s, %s]",
                    it.speedMps() * Units.KMH_PER_MPS, share * it.forceN() / 1e3));
  }

  private static void control(Dice dice, Lines lines) {
    lines.add("control:");
    lines.add("  jerk_limit_mps3: %s", dice.whole(12, 22) / 20.0);
    lines.addIf(dice.chance(0.25), "  blending: bcu-leads");
    lines.addIf(dice.chance(0.3), "  emergency_electric: %s", dice.any(List.of("cut", "kept")));
    lines.addIf(dice.chance(0.2), "  drive_recovery: on-reset");
    lines.addIf(
        dice.chance(0.15),
        "  soft_stop: { from_kmh: %s, share: %s }",
        dice.whole(3, 8),
        dice.whole(5, 8) / 10.0);
  }
}
