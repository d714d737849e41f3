package io.railhil.benchmarks.vehicles;

import static io.railhil.plant.vehicle.Units.GRAVITY_MPS2;
import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.benchmarks.vehicles.Family.Source;

/** Writes the data sheet of a vehicle on wheels. Each part is sized for the others. */
final class WheeledSheet {
  private static final double ROTATING_FACTOR = 1.08;

  private final Family family;
  private final Dice dice;
  private final Lines lines;
  private final Source source;
  private final boolean magnets;
  private final boolean weighing;
  private final Layout layout;
  private final double topKmh;
  private final double axleT;
  private final double wheelMm;
  private final double effortKn;
  private final double baseKmh;
  private final double powerKw;
  private final double sourceV;

  WheeledSheet(Family family, Dice dice, Lines lines) {
    this.family = family;
    this.dice = dice;
    this.lines = lines;
    source = dice.any(family.power().sources());
    magnets = source != Source.ENGINES && dice.chance(family.isLocomotive() ? 0.1 : 0.35);
    weighing = dice.chance(family.brake().weighing());
    layout = Layout.of(family, source == Source.ENGINES || (!magnets && dice.chance(0.5)), dice);
    topKmh = 5 * Math.rint(dice.within(family.size().topKmh()) / 5);
    axleT = dice.within(family.size().axleT());
    wheelMm = 10 * Math.rint(dice.within(family.size().wheelMm()) / 10);
    effortKn = dice.within(family.power().adhesion()) * GRAVITY_MPS2 * axleT * layout.drivenAxles();
    baseKmh = dice.within(family.power().baseKmh());
    powerKw = effortKn * baseKmh / KMH_PER_MPS;
    sourceV = source == Source.BATTERY ? Math.rint(dice.between(350, 850)) : source.lineV;
  }

  void write() {
    lines.add("max_speed_kmh: %s", topKmh);
    cars();
    wheels();
    lines.add("traction:");
    lines.add("  effort: { points_kmh_kn: [[0, %s]], power_kw: %s }", effortKn, powerKw);
    lines.addIf(weighing && dice.chance(0.3), "  load_weighing: true");
    if (source == Source.ENGINES) {
      lines.add(
          "  engine: { power_kw: %s, lag_s: %s }",
          dice.between(1.5, 2.1) * powerKw / layout.drives(), dice.between(0.8, 2));
    } else {
      double brakeKw = powerKw * dice.between(0.8, source == Source.GENERATOR ? 1.05 : 1.25);
      lines.add(
          "  electric_brake: { points_kmh_kn: [[0, %s]], power_kw: %s }",
          effortKn * dice.between(0.5, family.isLocomotive() ? 0.8 : 1), brakeKw);
      lines.add("  fade_speed_kmh: %s", dice.whole(3, 10));
      motor();
      supply(brakeKw);
    }
    brake();
    if (dice.chance(0.4)) {
      lines.add("sensors:");
      lines.add("  speed: { noise_kmh: 0.03, resolution_kmh: 0.02, tooth_error_percent: 0.2 }");
      lines.add("  pressure: { noise_bar: 0.005, resolution_bar: 0.01 }");
    }
  }

  private void cars() {
    double serviceMps2 = dice.within(family.brake().serviceMps2());
    double axleM = dice.within(family.size().axleM());
    lines.add("cars:");
    for (Layout.Car car : layout.cars()) {
      double massT = axleT * car.axles() * (car.drives().isEmpty() ? dice.between(0.85, 1) : 1);
      lines.add(
          "  - { mass_t: %s, length_m: %s, axles: %s%s, brake: { service_kn: %s } }",
          massT,
          axleM * car.axles(),
          car.axles(),
          car.drives().isEmpty() ? "" : ", drives: " + car.drives(),
          serviceMps2 * ROTATING_FACTOR * massT);
    }
  }

  private void wheels() {
    lines.add("wheels:");
    lines.add("  diameter_mm: %s", wheelMm);
    lines.addIf(
        layout.drivenAxles() < layout.axles() && dice.chance(0.3),
        "  trailing_diameter_mm: %s",
        10 * Math.rint(wheelMm * dice.between(0.82, 0.95) / 10));
    lines.add("  sensor_teeth: %s", dice.whole(8, 12) * 10);
    lines.add("  sanders: %s", family.isLocomotive() || dice.chance(0.6));
    lines.addIf(
        source != Source.ENGINES && dice.chance(0.2),
        "  torsion: { drive_hz: %s, axle_hz: %s }",
        dice.whole(18, 30),
        dice.whole(55, 90));
  }

  /** The rated point lies far enough above the base speed for the motor to reach the top speed. */
  private void motor() {
    double ratedKmh = Math.max(baseKmh, topKmh / 2.6) * dice.between(1, 1.25);
    double topRpm = family.isLocomotive() ? dice.between(3200, 4200) : dice.between(4200, 6000);
    double ratedRpm = topRpm * ratedKmh / topKmh;
    double linkV =
        source == Source.AC || source == Source.GENERATOR
            ? dice.between(1500, 2800)
            : sourceV / 1.1;
    double voltageV = 0.7 * linkV;
    double motorKw = dice.between(0.95, 1.15) * powerKw / layout.drivenAxles();
    double currentA = 1e3 * motorKw / (Math.sqrt(3) * voltageV * dice.between(0.8, 0.87));
    double slip = magnets ? 0 : dice.between(0.01, 0.025);
    lines.add("  %s_motor:", magnets ? "permanent_magnet" : "induction");
    lines.addIf(layout.axlesEach() > 1, "    in_parallel: %s", layout.axlesEach());
    lines.add("    gear_ratio: %s", topRpm / 60 * Math.PI * wheelMm / 1e3 / (topKmh / KMH_PER_MPS));
    lines.add("    max_current_a: %s", currentA * ratedKmh / baseKmh * dice.between(1.25, 1.6));
    lines.add(
        "    nameplate: { power_kw: %s, voltage_v: %s, current_a: %s, frequency_hz: %s, speed_rpm: %s }",
        motorKw, voltageV, currentA, dice.whole(2, 3) * ratedRpm / 60 / (1 - slip), ratedRpm);
  }

  private void supply(double brakeKw) {
    boolean resistor = source == Source.GENERATOR || (source != Source.AC && dice.chance(0.7));
    lines.add("supply:");
    switch (source) {
      case GENERATOR ->
          lines.add(
              "  generator: { power_kw: %s, load_up_s: %s }",
              powerKw * dice.between(1.2, 1.35), dice.whole(5, 12));
      case BATTERY ->
          lines.add(
              "  battery: { full_v: %s, capacity_ah: %s }",
              sourceV, 1e3 * powerKw * dice.between(0.7, 2) / sourceV);
      default -> {
        String taken =
            resistor && dice.chance(0.5) ? ", receptive_kw: " + Math.round(brakeKw / 2) : "";
        lines.add("  line: { no_load_v: %s%s }", sourceV, taken);
      }
    }
    lines.addIf(resistor, "  brake_resistor: { power_kw: %s }", brakeKw * dice.between(0.6, 1.05));
    lines.addIf(layout.drives() > 2 && dice.chance(0.4), "  dc_links: { drives_each: 2 }");
  }

  private void brake() {
    lines.add("brake:");
    lines.add("  load_weighing: %s", weighing);
    lines.addIf(dice.chance(family.brake().hydraulic()), "  hydraulic: true");
    lines.add(
        "  cylinders: { dead_time_s: %s, lag_s: %s }",
        dice.whole(8, 25) / 100.0, dice.whole(20, 45) / 100.0);
    double trackKn =
        axleT
            * layout.axles()
            * (family.equals(Family.TRAM) ? dice.between(0.9, 1.6) : dice.between(0.3, 0.7));
    lines.addIf(
        dice.chance(family.brake().track()),
        "  track_brake: { points_kmh_kn: [[0, %s], [%s, %s]], off_below_kmh: %s }",
        trackKn,
        topKmh,
        0.55 * trackKn,
        family.equals(Family.TRAM) ? dice.whole(2, 15) : dice.whole(15, 40));
  }
}
