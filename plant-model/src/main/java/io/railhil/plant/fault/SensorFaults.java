package io.railhil.plant.fault;

import static io.railhil.plant.fault.FaultParameter.index;
import static io.railhil.plant.fault.FaultParameter.number;
import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.plant.assembly.Instruments;
import io.railhil.plant.assembly.Machinery;
import io.railhil.plant.drive.Engine;
import io.railhil.plant.sensor.SensorFault;
import io.railhil.plant.vehicle.Require;
import java.util.Locale;

/** The faults of the sensors. */
public final class SensorFaults {
  private static final FaultParameter MODE =
      FaultParameter.choice(
          "mode", "How it fails", "stuck", "open", "offset", "gain", "noise", "intermittent");
  private static final FaultParameter PERCENT =
      number(
              "percent",
              "The gain's error, or the share of the time that an intermittent one reads 0",
              -100,
              100)
          .orElse("30");

  /** A kind of sensor, with the key and the SI size of its offset or noise. */
  private record Kind(
      FaultKind fault, String meaning, FaultParameter which, FaultParameter size, double toSi) {}

  private final FaultCatalogue faults;
  private final Instruments instruments;

  private SensorFaults(FaultCatalogue faults, Instruments instruments) {
    this.faults = faults;
    this.instruments = instruments;
  }

  public static void addTo(FaultCatalogue faults, Machinery plant, Instruments instruments) {
    SensorFaults adder = new SensorFaults(faults, instruments);
    FaultParameter axle = index("axle", instruments.wheelFaults.length);
    boolean engines = plant.drives[0] instanceof Engine;
    FaultParameter motor =
        index(engines ? "engine" : "motor", plant.drives.length * plant.drives[0].motors());
    FaultParameter kmh = size("kmh", 500, "10");
    adder.add(
        new Kind(
            FaultKind.SPEED_SENSOR,
            "An axle's speed sensor fails, for both controllers.",
            axle,
            kmh,
            1 / KMH_PER_MPS),
        instruments.wheelFaults);
    adder.add(
        new Kind(
            FaultKind.SHAFT_SENSOR,
            "A drive's speed sensor fails, which also misleads its inverter.",
            motor,
            kmh,
            1 / KMH_PER_MPS),
        instruments.shaftFaults);
    if (!engines) {
      adder.add(
          new Kind(
              FaultKind.CURRENT_SENSOR,
              "The TCU's measurement of a drive's two currents fails.",
              motor,
              size("amperes", 5000, "200"),
              1),
          instruments.fluxCurrentFaults,
          instruments.torqueCurrentFaults);
    }
    adder.add(
        new Kind(
            FaultKind.PRESSURE_SENSOR,
            "A cylinder's pressure sensor fails, for both controllers.",
            axle,
            size("bar", 10 * plant.vehicle.brake().cylinders().ratio(), "1"),
            1),
        instruments.pressureFaults);
    adder.add(
        new Kind(
            FaultKind.LOAD_SENSOR,
            "A car's weighing fails.",
            index("car", instruments.loadFaults.length),
            size("tonnes", 400, "10"),
            1e3),
        instruments.loadFaults);
  }

  private static FaultParameter size(String unit, double max, String byDefault) {
    return number(unit, "The offset, or the deviation of the noise", -max, max).orElse(byDefault);
  }

  private void add(Kind kind, SensorFault[]... channels) {
    faults.add(
        kind.fault(),
        kind.meaning(),
        given -> {
          SensorFault.Mode mode =
              SensorFault.Mode.valueOf(given.word("mode").toUpperCase(Locale.ROOT));
          double amount = amount(kind, mode, given);
          int index =
              given.index(kind.which().name()) * channels[0].length / (int) kind.which().max();
          return active -> {
            for (SensorFault[] channel : channels) {
              instruments.set(channel[index], mode, amount, active);
            }
          };
        },
        kind.which(),
        MODE,
        kind.size(),
        PERCENT);
  }

  private static double amount(Kind kind, SensorFault.Mode mode, FaultCatalogue.Arguments given) {
    boolean sized = mode == SensorFault.Mode.OFFSET || mode == SensorFault.Mode.NOISE;
    boolean shared = mode == SensorFault.Mode.GAIN || mode == SensorFault.Mode.INTERMITTENT;
    requireUsed(sized, kind.size(), given);
    requireUsed(shared, PERCENT, given);
    double share = given.number("percent") / 100;
    Require.that(
        mode != SensorFault.Mode.INTERMITTENT || share > 0,
        "an intermittent sensor needs a percent above 0");
    if (sized) {
      return given.number(kind.size().name()) * kind.toSi();
    }
    return mode == SensorFault.Mode.GAIN ? 1 + share : share;
  }

  private static void requireUsed(
      boolean used, FaultParameter parameter, FaultCatalogue.Arguments given) {
    Require.that(
        used || given.word(parameter.name()).equals(parameter.byDefault()),
        "mode " + given.word("mode") + " takes no " + parameter.name());
  }
}
