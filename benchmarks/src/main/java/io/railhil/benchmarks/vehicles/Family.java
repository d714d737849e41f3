package io.railhil.benchmarks.vehicles;

import java.util.List;

/** A kind of vehicle on wheels, with the ranges that its data sheets span. */
record Family(String name, Size size, Power power, Brake brake) {
  static final Family TRAM =
      new Family(
          "tram",
          new Size(range(50, 80), 2, 5, range(4.5, 7), range(4, 5), range(560, 680)),
          new Power(range(0.5, 1), range(0.15, 0.21), range(22, 36), List.of(Source.DC_750)),
          new Brake(range(1, 1.25), 0.9, 0.7, 0.7));
  static final Family METRO =
      new Family(
          "metro",
          new Size(range(70, 110), 2, 6, range(7, 10), range(4, 5.2), range(760, 860)),
          new Power(
              range(0.5, 0.8),
              range(0.14, 0.2),
              range(30, 45),
              List.of(Source.DC_750, Source.DC_1500)),
          new Brake(range(0.9, 1.2), 0.3, 0, 1));
  static final Family REGIONAL_UNIT =
      new Family(
          "regional-unit",
          new Size(range(120, 200), 2, 5, range(10, 15), range(4.5, 6.5), range(760, 920)),
          new Power(
              range(0.3, 0.6),
              range(0.14, 0.22),
              range(40, 65),
              List.of(Source.DC_1500, Source.DC_3000, Source.AC, Source.AC)),
          new Brake(range(0.8, 1.1), 0.5, 0, 0.9));
  static final Family DIESEL_UNIT =
      new Family(
          "diesel-unit",
          new Size(range(100, 160), 1, 4, range(10, 14), range(5, 6.5), range(760, 920)),
          new Power(
              range(0.3, 0.5),
              range(0.12, 0.2),
              range(20, 35),
              List.of(Source.ENGINES, Source.ENGINES, Source.GENERATOR)),
          new Brake(range(0.8, 1.05), 0.4, 0, 0.8));
  static final Family HIGH_SPEED_UNIT =
      new Family(
          "high-speed-unit",
          new Size(range(230, 350), 4, 8, range(11, 15), range(6, 6.6), range(860, 920)),
          new Power(range(0.4, 0.7), range(0.09, 0.14), range(90, 130), List.of(Source.AC)),
          new Brake(range(0.7, 1), 0.3, 0, 0.8));
  static final Family ELECTRIC_LOCOMOTIVE =
      new Family(
          "electric-locomotive",
          new Size(range(120, 230), 1, 1, range(19, 23), range(3.6, 5), range(1100, 1250)),
          new Power(
              range(1, 1),
              range(0.3, 0.37),
              range(50, 80),
              List.of(Source.DC_3000, Source.AC, Source.AC)),
          new Brake(range(0.75, 1.05), 0, 0, 0));
  static final Family DIESEL_LOCOMOTIVE =
      new Family(
          "diesel-locomotive",
          new Size(range(80, 160), 1, 1, range(18, 32), range(3.5, 4.8), range(1000, 1100)),
          new Power(
              range(1, 1),
              range(0.28, 0.4),
              range(13, 28),
              List.of(Source.GENERATOR, Source.GENERATOR, Source.ENGINES)),
          new Brake(range(0.65, 1), 0, 0, 0));
  static final Family BATTERY_VEHICLE =
      new Family(
          "battery-vehicle",
          new Size(range(40, 120), 1, 2, range(6, 15), range(3.5, 5), range(700, 920)),
          new Power(range(0.5, 1), range(0.08, 0.2), range(14, 35), List.of(Source.BATTERY)),
          new Brake(range(0.7, 1.1), 0.1, 0.2, 0.3));

  static final List<Family> ALL =
      List.of(
          TRAM,
          METRO,
          REGIONAL_UNIT,
          DIESEL_UNIT,
          HIGH_SPEED_UNIT,
          ELECTRIC_LOCOMOTIVE,
          DIESEL_LOCOMOTIVE,
          BATTERY_VEHICLE);

  record Range(double least, double most) {}

  /** Where the power comes from, with a line's voltage under no load. */
  enum Source {
    DC_750(790),
    DC_1500(1650),
    DC_3000(3300),
    AC(25_000),
    BATTERY(0),
    GENERATOR(0),
    ENGINES(0);

    final double lineV;

    Source(double lineV) {
      this.lineV = lineV;
    }
  }

  record Size(
      Range topKmh, int fewestCars, int mostCars, Range axleT, Range axleM, Range wheelMm) {}

  /**
   * @param driven the share of the bogies that is driven
   * @param adhesion what the starting effort asks of them
   * @param baseKmh the speed from which the power limits the effort
   */
  record Power(Range driven, Range adhesion, Range baseKmh, List<Source> sources) {}

  /** The full service brake, and the chances of a track brake, hydraulics and load weighing. */
  record Brake(Range serviceMps2, double track, double hydraulic, double weighing) {}

  private static Range range(double least, double most) {
    return new Range(least, most);
  }

  boolean isLocomotive() {
    return equals(ELECTRIC_LOCOMOTIVE) || equals(DIESEL_LOCOMOTIVE);
  }
}
