package io.railhil.bench.study.accept.defect;

import io.railhil.bench.run.monitor.Requirement;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Sensors;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.VehicleData;
import java.util.List;
import java.util.stream.Stream;

/**
 * The defective controllers that give traction or brake when none is asked for, or none when it is.
 */
final class InterlockDefects {
  private static final double FAST_MPS = 55 / 3.6;
  private static final long EVERY_AXLE = -1;

  private InterlockDefects() {}

  static List<Defect> all() {
    return Stream.of(traction(), brakes(), upkeep()).flatMap(List::stream).toList();
  }

  private static List<Defect> traction() {
    return List.of(
        Defect.tcu(
            "powers against the parking brake",
            it -> it.sensing((in, out, data) -> in.parking = false),
            Requirement.INHIBIT),
        Defect.tcu(
            "creeps with the throttle closed",
            it -> it.sensing((in, out, data) -> in.throttle = Math.max(in.throttle, 0.04f)),
            Requirement.UNASKED),
        Defect.tcu(
            "knows only forward",
            it -> it.sensing((in, out, data) -> in.direction = Math.abs(in.direction)),
            Requirement.DIRECTION),
        Defect.tcu(
            "drives off when an emergency brake is lifted",
            it ->
                it.sensing(
                    (in, out, data) ->
                        in.throttle *= in.pipeBar < data.getBrake().getPipeBar() - 1 ? 0 : 1),
            Requirement.RESTART),
        Defect.tcu(
            "locks wheels with the electric brake",
            it -> it.sensing((in, out, data) -> in.protectionOff |= in.dynamicBrake > 0),
            Requirement.LOCK_SLOW),
        Defect.tcu(
            "gives half as much flux again",
            it ->
                it.calibrated(
                    data ->
                        data.getDriveBuilder()
                            .setRatedFluxWb(1.5f * data.getDrive().getRatedFluxWb())),
            Requirement.MOTOR_FLUX));
  }

  private static List<Defect> brakes() {
    return List.of(
        Defect.bcu(
                "has no service brake above 55 km/h",
                it -> it.sensing((in, out, data) -> in.brake *= isFast(in) ? 0 : 1),
                Requirement.BRAKE,
                Requirement.BRAKE_RESPONSE)
            .onlyIf(size -> size.topKmh > 60, "it is too slow"),
        Defect.bcu(
                "vents an emergency brake at speed",
                it ->
                    it.commanding(
                        (in, out, data) ->
                            out.ventMask |= in.emergency && isFast(in) ? EVERY_AXLE : 0),
                Requirement.EMERGENCY_BRAKE)
            .onlyIf(size -> size.topKmh > 60, "it is too slow"),
        Defect.bcu(
            "leaves one cylinder dragging",
            it ->
                it.commanding(
                    (in, out, data) ->
                        out.cylinderBar[0] =
                            Math.max(out.cylinderBar[0], data.getAxles(0).getServiceBar() / 2)),
            Requirement.BRAKE_RELEASE),
        Defect.bcu(
            "does not brake hauled cars",
            it -> it.commanding((in, out, data) -> out.pipeReductionBar = 0),
            Requirement.HAULED_BRAKE),
        Defect.bcu(
            "vents what the back-up handle applies",
            it ->
                it.commanding(
                    (in, out, data) ->
                        out.ventMask |=
                            in.brake == 0
                                    && !in.emergency
                                    && in.pipeBar < data.getBrake().getPipeBar() - 0.5
                                ? EVERY_AXLE
                                : 0),
            Requirement.BACK_UP_BRAKE),
        Defect.bcu(
                "halves the brake once it has a diagnostic code",
                it -> it.sensing((in, out, data) -> in.brake /= out.diagnostics == 0 ? 1 : 2),
                Requirement.BRAKE_FAULT)
            .onlyIf(
                size -> size.vehicle.axleCount() > 2,
                "half of its brake is the sound axle's share"),
        Defect.bcu(
                "holds with half the force",
                it ->
                    it.calibrated(
                        data ->
                            data.getBrakeBuilder()
                                .setHoldingShare(data.getBrake().getHoldingShare() / 2)),
                Requirement.HOLD_FORCE)
            .onlyIf(size -> size.vehicle.brake().holdingShare() > 0, "it has no holding brake"));
  }

  private static List<Defect> upkeep() {
    return List.of(
        Defect.tcu(
            "brakes into the chopper",
            it -> it.sensing(InterlockDefects::overlookClamp),
            Requirement.CHOPPER),
        Defect.tcu(
            "sands whenever it powers",
            it -> it.commanding((in, out, data) -> out.sand |= in.throttle > 0),
            Requirement.SAND_WASTE),
        Defect.bcu(
            "never sands",
            it -> it.commanding((in, out, data) -> out.sand = false),
            Requirement.SAND_NEEDED),
        Defect.tcu(
            "never takes a drive back", InterlockDefects::latchIsolation, Requirement.RECOVERY),
        Defect.bcu(
            "takes five seconds to start again", InterlockDefects::bootSlowly, Requirement.RESET),
        Defect.bcu(
            "hunts for its pressure",
            it ->
                it.commanding(
                    (in, out, data) ->
                        Defect.scale(out.cylinderBar, in.timeUs / 300_000 % 2 == 0 ? 1.2 : 0.8)),
            Requirement.AIR_USE));
  }

  private static boolean isFast(Sensors in) {
    return Math.abs(in.wheelSpeedMps[0]) > FAST_MPS;
  }

  private static void overlookClamp(TcuSensors in, TcuCommand out, VehicleData data) {
    in.lineVoltageV = Math.min(in.lineVoltageV, data.getSupply().getFullUpToV());
    for (int i = 0; i < in.dcLinkV.length; i++) {
      in.dcLinkV[i] = Math.min(in.dcLinkV[i], data.getSupply().getDcLinkV());
    }
  }

  private static TamperedController<TcuSensors, TcuCommand> latchIsolation(
      TamperedController<TcuSensors, TcuCommand> tcu) {
    long[] isolated = {0};
    return tcu.commanding(
        (in, out, data) -> {
          isolated[0] |= out.isolatedMask;
          out.enableMask &= ~isolated[0];
        });
  }

  private static TamperedController<BcuSensors, BcuCommand> bootSlowly(
      TamperedController<BcuSensors, BcuCommand> bcu) {
    long[] readyUs = {0};
    return bcu.calibrated(data -> readyUs[0] = -1)
        .sensing(
            (in, out, data) -> {
              readyUs[0] =
                  readyUs[0] >= 0 ? readyUs[0] : in.timeUs + (in.timeUs > 0 ? 5_000_000 : 0);
              in.brake *= in.timeUs < readyUs[0] ? 0 : 1;
            });
  }
}
