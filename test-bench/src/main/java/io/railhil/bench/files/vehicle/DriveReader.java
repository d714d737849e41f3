package io.railhil.bench.files.vehicle;

import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.bench.files.input.Node;
import io.railhil.plant.vehicle.DriveSpec;
import io.railhil.plant.vehicle.EngineSpec;
import io.railhil.plant.vehicle.InductionSpec;
import io.railhil.plant.vehicle.LinearSpec;
import io.railhil.plant.vehicle.MotorCircuit;
import io.railhil.plant.vehicle.RunningGear;
import io.railhil.plant.vehicle.Wheels;
import io.railhil.proto.Frame;
import java.util.ArrayList;
import java.util.List;

/** Reads the one kind of drive that a vehicle has. */
final class DriveReader {
  private DriveReader() {}

  static DriveSpec read(Node traction, RunningGear gear) {
    String kind = VehicleValues.oneOf(traction, "induction_motor", "linear_motor", "engine");
    Node node = traction.get(kind);
    if (kind.equals("linear_motor") == gear instanceof Wheels) {
      throw node.error("linear_motor goes with levitation, and the other drives with wheels");
    }
    if (gear instanceof Wheels wheels) {
      return kind.equals("engine") ? engine(node, wheels) : induction(node, wheels);
    }
    return linear(node, gear.pulseM());
  }

  private static InductionSpec induction(Node node, Wheels wheels) {
    node.allow(
        "pole_pairs",
        "gear_ratio",
        "gear_efficiency",
        "inverter_efficiency",
        "rated_flux_wb",
        "max_current_a",
        "sensor_teeth",
        "circuit");
    double turnsPerM = node.get("gear_ratio").number(0.5, 30) / (Math.PI * wheels.diameterM());
    int polePairs = node.get("pole_pairs").integer(1, 12);
    MotorCircuit circuit = circuit(node.get("circuit"));
    double maxA = peakA(node);
    double fluxWb = node.get("rated_flux_wb").number(0.01, 50);
    if (fluxWb / circuit.magnetisingH() > 0.7 * maxA) {
      throw node.get("rated_flux_wb")
          .error("this flux alone would take over 70 % of max_current_a");
    }
    return new InductionSpec(
        circuit,
        polePairs,
        2 * Math.PI * turnsPerM * polePairs,
        node.get("gear_efficiency").number(0.5, 1),
        node.get("inverter_efficiency").number(0.5, 1),
        fluxWb,
        maxA,
        1 / (turnsPerM * node.get("sensor_teeth").integer(20, 2000)));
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

  private static EngineSpec engine(Node node, Wheels wheels) {
    node.allow(
        "power_kw",
        "transmission_kmh_efficiency",
        "lag_s",
        "release_lag_s",
        "idle_l_per_h",
        "efficiency");
    Node table = node.get("transmission_kmh_efficiency");
    List<EngineSpec.Efficiency> points = new ArrayList<>();
    for (Node row : table.list(1, Frame.MAX_ENTRIES)) {
      List<Node> pair = row.list(2, 2);
      points.add(
          new EngineSpec.Efficiency(
              pair.get(0).number(1, 1000) / KMH_PER_MPS, pair.get(1).number(0.01, 1)));
    }
    EngineSpec.Fuel fuel =
        new EngineSpec.Fuel(
            node.get("idle_l_per_h").number(0.1, 500) * EngineSpec.FUEL_J_PER_L / 3600,
            node.get("efficiency").number(0.1, 0.6));
    return VehicleValues.at(
        table,
        () ->
            new EngineSpec(
                node.get("power_kw").number(10, 10_000) * 1e3,
                points,
                node.get("lag_s").number(0.05, 20),
                node.get("release_lag_s").number(0.05, 20),
                fuel,
                wheels.pulseM()));
  }

  private static double peakA(Node motor) {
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
