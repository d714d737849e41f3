package io.railhil.bench.files.vehicle;

import io.railhil.bench.files.input.Node;
import io.railhil.plant.vehicle.MagnetMotor;
import io.railhil.plant.vehicle.MagnetSpec;
import io.railhil.plant.vehicle.Wheels;
import java.util.List;
import java.util.Locale;

/** Reads a drive with a permanent-magnet motor. */
final class MagnetReader {
  /** One motor's electrical data. */
  private record Windings(MagnetMotor motor, int polePairs) {}

  private MagnetReader() {}

  static MagnetSpec read(Part traction, Wheels wheels) {
    Node parallel = traction.get("permanent_magnet_motor").find("in_parallel").orElse(null);
    if (parallel != null) {
      throw parallel.error(
          "a permanent-magnet motor needs an inverter of its own, so give each motor a drive");
    }
    Part part =
        traction.part(
            "permanent_magnet_motor",
            "pole_pairs",
            "gear_ratio",
            "gear_efficiency",
            "inverter_efficiency",
            "magnet_flux_wb",
            "max_current_a",
            "sensor_teeth",
            "circuit",
            "nameplate");
    double turnsPerM = part.get("gear_ratio").number(0.5, 30) / (Math.PI * wheels.diameterM());
    Windings windings =
        VehicleValues.oneOf(part.node, "circuit", "nameplate").equals("circuit")
            ? fromCircuit(part)
            : fromNameplate(part);
    return new MagnetSpec(
        windings.motor(),
        windings.polePairs(),
        2 * Math.PI * turnsPerM * windings.polePairs(),
        part.number("gear_efficiency", 0.5, 1, 0.975),
        part.number("inverter_efficiency", 0.5, 1, 0.985),
        1 / (turnsPerM * part.integer("sensor_teeth", 20, 2000, 80)));
  }

  private static Windings fromCircuit(Part part) {
    Node circuit = part.get("circuit").allow("stator_ohm", "inductance_mh");
    return new Windings(
        new MagnetMotor(
            circuit.get("stator_ohm").number(1e-4, 10),
            circuit.get("inductance_mh").number(0.005, 100) / 1e3,
            part.get("magnet_flux_wb").number(0.01, 50),
            DriveReader.peakA(part.node)),
        part.get("pole_pairs").integer(1, 40));
  }

  private static Windings fromNameplate(Part part) {
    for (String key : List.of("pole_pairs", "magnet_flux_wb")) {
      if (part.has(key)) {
        throw part.get(key).error(key + " follows from the nameplate; give one or the other");
      }
    }
    Node plate =
        part.get("nameplate")
            .allow("power_kw", "voltage_v", "current_a", "frequency_hz", "speed_rpm");
    double currentA = plate.get("current_a").number(1, 5000);
    double frequencyHz = plate.get("frequency_hz").number(5, 1000);
    Windings windings =
        VehicleValues.at(
            plate,
            () ->
                new Windings(
                    MagnetMotor.rated(
                        plate.get("power_kw").number(1, 5000) * 1e3,
                        plate.get("voltage_v").number(30, 6000),
                        currentA,
                        frequencyHz,
                        part.number("max_current_a", 1, 5000, 2 * currentA) * Math.sqrt(2)),
                    MagnetMotor.polePairs(frequencyHz, plate.get("speed_rpm").number(50, 20_000))));
    MagnetMotor motor = windings.motor();
    part.assume(
        "circuit",
        String.format(
            Locale.ROOT,
            "{ stator_ohm: %.3g, inductance_mh: %.3g }, fitted to the nameplate",
            motor.statorOhm(),
            1e3 * motor.inductanceH()));
    part.assume("magnet_flux_wb", String.format(Locale.ROOT, "%.3g, likewise", motor.fluxWb()));
    return windings;
  }
}
