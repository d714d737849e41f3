package io.railhil.bench.study.accept.defect;

import static io.railhil.bench.study.accept.defect.Defect.tcu;

import io.railhil.bench.run.monitor.Requirement;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.ForceCurve;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The defective traction controllers. */
final class TcuDefects {
  /** The step in acceleration that the ride filter shows as a little over 1.5 m/s³. */
  private static final double JOLTING_MPS2 = 0.65;

  private TcuDefects() {}

  static List<Defect> all() {
    return Stream.of(traction(), braking(), faults()).flatMap(List::stream).toList();
  }

  private static List<Defect> traction() {
    return List.of(
        tcu(
            "gives 10 % too little effort",
            it -> it.calibrated(data -> scale(data.getEffortBuilder(), 0.9f)), Requirement.EFFORT),
        tcu(
                "has a slip frequency 20 % off",
                it -> it.commanding((in, out, data) -> Defect.scale(out.slipHz, 1.2)),
                Requirement.EFFORT)
            .onlyIf(size -> !size.engines, "it has no motors")
            .onlyIf(size -> !size.magnets, "its motors have no slip"),
        tcu(
            "ignores the top speed",
            it -> it.calibrated(data -> data.setMaxSpeedMps(2 * data.getMaxSpeedMps())),
            Requirement.TOP_SPEED),
        tcu(
                "has no jerk limit",
                it -> it.calibrated(TcuDefects::removeRamps),
                Requirement.TRACTION_JERK)
            .onlyIf(size -> !size.engines, "its engines' lag limits jerk"),
        tcu(
            "powers against the service brake",
            it ->
                it.sensing(
                    (in, out, data) -> {
                      if (in.throttle > 0 && !in.emergency) {
                        overlookBrakes(in, data);
                      }
                    }),
            Requirement.TRACTION_CUT),
        tcu(
            "powers during an emergency brake",
            it ->
                it.sensing(
                    (in, out, data) -> {
                      if (in.emergency) {
                        overlookBrakes(in, data);
                      }
                    }),
            Requirement.EMERGENCY_CUT),
        tcu(
            "has no slip control",
            it -> it.sensing((in, out, data) -> in.protectionOff = true),
            Requirement.SLIP_SPEED),
        tcu(
            "takes its axles to be rigid",
            it -> it.calibrated(data -> data.setAxleTorsionHz(0)),
            Requirement.AXLE_TORQUE),
        tcu(
            "cuts power for seconds at each slip",
            TcuDefects::timid,
            Requirement.SLIP_ADHESION,
            Requirement.OWN_RAIL),
        tcu(
            "runs linear motors at a third of their slip frequency",
            it ->
                it.calibrated(
                    data ->
                        data.getDriveBuilder()
                            .setPoweringSlipHz(data.getDrive().getPoweringSlipHz() / 3)),
            Requirement.LEVITATION_GAP));
  }

  private static List<Defect> braking() {
    return List.of(
        tcu(
            "announces the fade late",
            it ->
                it.commanding(
                    (in, out, data) -> {
                      boolean late = Math.abs(in.driveSpeedMps[0]) < data.getFadeSpeedMps() / 3;
                      hideFade(in, out, data);
                      out.fading = late;
                    }),
            Requirement.HAND_OVER),
        tcu(
            "does not announce the fade",
            it -> it.commanding(TcuDefects::hideFade),
            Requirement.HAND_OVER),
        tcu(
                "drops the electric brake at once when it fades",
                it ->
                    it.commanding(
                        (in, out, data) -> out.enableMask = out.fading ? 0 : out.enableMask),
                Requirement.HAND_OVER_JERK)
            .onlyIf(
                size -> size.electricKn / size.inertiaT > JOLTING_MPS2,
                "its electric brake is too weak to jolt it"),
        tcu(
            "applies both brakes at once, by hiding its own",
            it ->
                it.sensing((in, out, data) -> Arrays.fill(in.cylinderBar, 0))
                    .commanding((in, out, data) -> Arrays.fill(out.electricAvailableN, 0)),
            Requirement.AXLE_BRAKE),
        tcu(
            "gives 15 % too little electric brake",
            it -> it.calibrated(data -> scale(data.getElectricBrakeBuilder(), 0.85f)),
            Requirement.DYNAMIC_BRAKE),
        tcu(
            "leaves its brake resistors unused",
            it -> it.calibrated(data -> data.getSupplyBuilder().setResistorPowerW(1)),
            Requirement.RESISTOR));
  }

  private static List<Defect> faults() {
    return List.of(
        tcu(
            "overloads the remaining motors",
            it ->
                it.calibrated(data -> scale(data.getEffortBuilder(), 2))
                    .sensing((in, out, data) -> in.throttle /= 2),
            Requirement.OVERLOAD),
        tcu(
            "gives up every drive when one fails",
            it -> it.sensing((in, out, data) -> in.throttle *= out.isolatedMask == 0 ? 1 : 0),
            Requirement.MOTOR_LOSS),
        tcu(
            "blocks a shorted motor's inverter, and never cuts the motor off",
            it -> it.commanding((in, out, data) -> out.isolatedMask = 0),
            Requirement.MOTOR_SHORT),
        tcu(
            "takes a failed drive back without a reset",
            it -> it.calibrated(VehicleData.Builder::clearDriveRecovery),
            Requirement.STAYS_OUT),
        tcu(
            "ignores temperature",
            it -> it.sensing((in, out, data) -> Arrays.fill(in.driveTemperatureC, 20)),
            Requirement.HOT_DRIVE),
        tcu(
            "trusts a stuck speed sensor",
            it -> it.sensing(TcuDefects::trustSlowest),
            Requirement.SENSOR_TRACTION),
        tcu(
            "draws full power from a sagging supply",
            it ->
                it.sensing(
                    (in, out, data) ->
                        in.lineVoltageV =
                            Math.max(in.lineVoltageV, data.getSupply().getFullTractionV())),
            Requirement.SUPPLY_SAG),
        tcu("stays derated after a sag", TcuDefects::latchLowestVoltage, Requirement.SUPPLY_RETURN),
        tcu(
            "ignores stale frames from the BCU",
            it -> it.sensing((in, out, data) -> in.bcuAgeUs = 0),
            Requirement.BUS_TRACTION),
        tcu(
            "powers a landed car",
            it -> it.sensing((in, out, data) -> in.landed = false),
            Requirement.LEVITATION_CUT));
  }

  private static void scale(ForceCurve.Builder curve, float factor) {
    for (int i = 0; i < curve.getForceNCount(); i++) {
      curve.setForceN(i, curve.getForceN(i) * factor);
    }
    curve.setPowerW(curve.getPowerW() * factor);
  }

  /** Ramps are sized by the jerk limit and the curve's peak, so it gets a peak it never reaches. */
  private static void removeRamps(VehicleData.Builder data) {
    ForceCurve.Builder effort = data.setJerkLimitMps3(1000).getEffortBuilder();
    int last = effort.getForceNCount() - 1;
    float beyondMps = effort.getSpeedMps(last) + 2 * data.getMaxSpeedMps();
    effort.addSpeedMps(beyondMps).addForceN(effort.getForceN(last));
    effort.addSpeedMps(2 * beyondMps).addForceN(100 * effort.getForceN(0));
  }

  private static void overlookBrakes(TcuSensors in, VehicleData data) {
    in.emergency = false;
    in.brake = 0;
    in.pipeBar = data.getBrake().getPipeBar();
    in.bcuTractionInhibit = false;
    in.bcuBrakeRequestN = 0;
  }

  /** Goes on offering the whole electric brake while it fades. */
  private static void hideFade(TcuSensors in, TcuCommand out, VehicleData data) {
    out.fading = false;
    out.fadeSoon = false;
    if (Math.abs(in.driveSpeedMps[0]) < data.getFadeSpeedMps()) {
      Arrays.fill(
          out.electricAvailableN,
          data.getElectricBrake().getForceN(0) / out.electricAvailableN.length);
    }
  }

  /** Takes the slowest axle for the train's speed, and so every other for slipping. */
  private static void trustSlowest(TcuSensors in, TcuCommand out, VehicleData data) {
    for (float wheelMps : in.wheelSpeedMps) {
      if (in.driveSpeedMps[in.driveSpeedMps.length - 1] - wheelMps > 0.5 + 0.03 * wheelMps) {
        in.throttle = 0;
      }
    }
  }

  /** It coasts for as long as it sands, which it does for seconds after each slip. */
  private static TamperedController<TcuSensors, TcuCommand> timid(
      TamperedController<TcuSensors, TcuCommand> tcu) {
    return tcu.sensing((in, out, data) -> in.throttle *= out.sand ? 0 : 1);
  }

  private static TamperedController<TcuSensors, TcuCommand> latchLowestVoltage(
      TamperedController<TcuSensors, TcuCommand> tcu) {
    float[] lowestV = {Float.MAX_VALUE};
    return tcu.sensing(
        (in, out, data) -> {
          lowestV[0] = Math.min(lowestV[0], in.lineVoltageV);
          in.lineVoltageV = lowestV[0];
        });
  }
}
