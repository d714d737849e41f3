package io.railhil.bench.files.vehicle;

import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.bench.files.input.Node;
import io.railhil.plant.vehicle.DriveSpec;
import io.railhil.plant.vehicle.EngineSpec;
import io.railhil.plant.vehicle.InductionSpec;
import io.railhil.plant.vehicle.LinearSpec;
import io.railhil.plant.vehicle.MotorCircuit;
import io.railhil.plant.vehicle.Nameplate;
import io.railhil.plant.vehicle.RunningGear;
import io.railhil.plant.vehicle.Wheels;
import io.railhil.proto.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the one kind of drive that a vehicle has. */
final class DriveReader {
  private DriveReader() {}

  static DriveSpec read(Part traction, RunningGear gear, double maxSpeedMps) {
    String kind =
        VehicleValues.oneOf(
            traction.node, "induction_motor", "permanent_magnet_motor", "linear_motor", "engine");
    Node node = traction.get(kind);
    if (kind.equals("linear_motor") == gear instanceof Wheels) {
      throw node.error("linear_motor goes with levitation, and the other drives with wheels");
    }
    if (gear instanceof Wheels wheels) {
      return switch (kind) {
        case "engine" -> engine(traction, wheels, maxSpeedMps);
        case "induction_motor" -> induction(traction, wheels);
        default -> MagnetReader.read(traction, wheels);
      };
    }
    return linear(node, gear.pulseM());
  }

  private static InductionSpec induction(Part traction, Wheels wheels) {
    Part motor =
        traction.part(
            "induction_motor",
            "pole_pairs",
            "gear_ratio",
            "gear_efficiency",
            "inverter_efficiency",
            "rated_flux_wb",
            "max_current_a",
            "sensor_teeth",
            "circuit",
            "nameplate",
            "in_parallel");
    double turnsPerM = motor.get("gear_ratio").number(0.5, 30) / (Math.PI * wheels.diameterM());
    Windings windings = motor.has("nameplate") ? fromNameplate(motor) : fromCircuit(motor);
    if (windings.fluxWb() / windings.circuit().magnetisingH() > 0.7 * windings.maxA()) {
      throw motor
          .get(motor.has("nameplate") ? "nameplate" : "rated_flux_wb")
          .error("this flux alone would take over 70 % of max_current_a");
    }
    return new InductionSpec(
        windings.circuit(),
        windings.polePairs(),
        2 * Math.PI * turnsPerM * windings.polePairs(),
        motor.number("gear_efficiency", 0.5, 1, 0.975),
        motor.number("inverter_efficiency", 0.5, 1, 0.985),
        windings.fluxWb(),
        windings.maxA(),
        1 / (turnsPerM * motor.integer("sensor_teeth", 20, 2000, 80)),
        motor.node.find("in_parallel").map(count -> count.integer(1, 12)).orElse(1));
  }

  /** One motor's electrical data, in peak values. */
  private record Windings(MotorCircuit circuit, int polePairs, double fluxWb, double maxA) {}

  private static Windings fromCircuit(Part motor) {
    VehicleValues.oneOf(motor.node, "circuit", "nameplate");
    return new Windings(
        circuit(motor.get("circuit")),
        motor.get("pole_pairs").integer(1, 12),
        motor.get("rated_flux_wb").number(0.01, 50),
        peakA(motor.node));
  }

  private static Windings fromNameplate(Part motor) {
    for (String key : List.of("circuit", "pole_pairs", "rated_flux_wb")) {
      if (motor.has(key)) {
        throw motor.get(key).error(key + " follows from the nameplate; give one or the other");
      }
    }
    Node node =
        motor
            .get("nameplate")
            .allow("power_kw", "voltage_v", "current_a", "frequency_hz", "speed_rpm");
    Nameplate plate =
        VehicleValues.at(
            node,
            () ->
                new Nameplate(
                    node.get("power_kw").number(1, 5000) * 1e3,
                    node.get("voltage_v").number(30, 6000),
                    node.get("current_a").number(1, 5000),
                    node.get("frequency_hz").number(5, 400),
                    node.get("speed_rpm").number(100, 20_000)));
    Nameplate.Fit fit = plate.fit();
    MotorCircuit circuit = fit.circuit();
    motor.assume(
        "circuit",
        String.format(
            Locale.ROOT,
            "{ stator_ohm: %.3g, rotor_ohm: %.3g, stator_leakage_mh: %.3g, rotor_leakage_mh: %.3g, magnetising_mh: %.3g }, fitted to the nameplate",
            circuit.statorOhm(),
            circuit.rotorOhm(),
            1e3 * circuit.statorLeakageH(),
            1e3 * circuit.rotorLeakageH(),
            1e3 * circuit.magnetisingH()));
    motor.assume("rated_flux_wb", String.format(Locale.ROOT, "%.3g, likewise", fit.fluxWb()));
    return new Windings(
        circuit,
        plate.polePairs(),
        fit.fluxWb(),
        motor.number("max_current_a", 1, 5000, 2 * plate.currentA()) * Math.sqrt(2));
  }

  private static LinearSpec linear(Node node, double pulseM) {
    node.allow(
        "in_series",
        "in_parallel",
        "powering_slip_hz",
        "braking_slip_hz",
        "pole_pitch_m",
        "length_m",
        "gap_mm",
        "inverter_efficiency",
        "max_current_a",
        "circuit");
    return new LinearSpec(
        circuit(node.get("circuit")),
        new LinearSpec.Geometry(
            node.get("pole_pitch_m").number(0.05, 2),
            node.get("length_m").number(0.3, 20),
            node.get("gap_mm").number(2, 100) / 1e3),
        new LinearSpec.Wiring(
            node.get("in_series").integer(1, 8), node.get("in_parallel").integer(1, 8)),
        new LinearSpec.Slip(
            node.get("powering_slip_hz").number(0.5, 50),
            node.get("braking_slip_hz").number(0.5, 50)),
        node.get("inverter_efficiency").number(0.5, 1),
        peakA(node),
        pulseM);
  }

  private static EngineSpec engine(Part traction, Wheels wheels, double maxSpeedMps) {
    Part engine =
        traction.part(
            "engine",
            "power_kw",
            "transmission_kmh_efficiency",
            "lag_s",
            "release_lag_s",
            "idle_l_per_h",
            "efficiency");
    double powerW = engine.get("power_kw").number(10, 10_000) * 1e3;
    double stepKmh = Math.ceil(maxSpeedMps * KMH_PER_MPS / 8);
    Node table =
        engine.given(
            "transmission_kmh_efficiency",
            String.format(
                Locale.ROOT,
                "[[%.0f, 0.5], [%.0f, 0.72], [%.0f, 0.82], [%.0f, 0.9]]",
                stepKmh,
                2 * stepKmh,
                4 * stepKmh,
                8 * stepKmh));
    List<EngineSpec.Efficiency> points = new ArrayList<>();
    for (Node row : table.list(1, Frame.MAX_ENTRIES)) {
      List<Node> pair = row.list(2, 2);
      points.add(
          new EngineSpec.Efficiency(
              pair.get(0).number(1, 1000) / KMH_PER_MPS, pair.get(1).number(0.01, 1)));
    }
    return VehicleValues.at(
        table,
        () ->
            new EngineSpec(
                powerW,
                points,
                engine.number("lag_s", 0.05, 20, 1.5),
                engine.number("release_lag_s", 0.05, 20, 0.25),
                fuel(engine, powerW),
                wheels.pulseM()));
  }

  static EngineSpec.Fuel fuel(Part engine, double powerW) {
    return new EngineSpec.Fuel(
        engine.number("idle_l_per_h", 0.1, 500, 4 + powerW / 250e3)
            * EngineSpec.FUEL_J_PER_L
            / 3600,
        engine.number("efficiency", 0.1, 0.6, 0.41));
  }

  static double peakA(Node motor) {
    return motor.get("max_current_a").number(1, 5000) * Math.sqrt(2);
  }

  private static MotorCircuit circuit(Node node) {
    node.allow(
        "stator_ohm", "rotor_ohm", "stator_leakage_mh", "rotor_leakage_mh", "magnetising_mh");
    return new MotorCircuit(
        node.get("stator_ohm").number(1e-4, 10),
        node.get("rotor_ohm").number(1e-4, 10),
        node.get("stator_leakage_mh").number(0.005, 100) / 1e3,
        node.get("rotor_leakage_mh").number(0.005, 100) / 1e3,
        node.get("magnetising_mh").number(0.1, 1000) / 1e3);
  }
}
