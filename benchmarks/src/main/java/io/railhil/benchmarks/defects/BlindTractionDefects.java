package io.railhil.benchmarks.defects;

import static io.railhil.benchmarks.defects.BlindFirmware.hasBit;
import static io.railhil.benchmarks.defects.BlindFirmware.standing;
import static io.railhil.benchmarks.defects.BlindFirmware.tcuSensing;

import io.railhil.proto.v1.VehicleData;
import java.util.List;

/** Defects in how the TCU reads its levers and keeps its interlocks. */
final class BlindTractionDefects {
  private static final float KMH_PER_MPS = 3.6f;
  private static final float PIPE_APPLIED_BAR = 0.3f;
  private static final int BCU_SILENT_CODE = 4;
  private static final int SLIPPING_CODE = 7;

  private BlindTractionDefects() {}

  static List<BlindDefect> all() {
    return List.of(
        locksOutOnlyOnce(),
        keepsDirectionInNeutral(),
        dropsReverserChangeUnderWay(),
        skipsParkingInterlockInReverse(),
        checksPipeOnlyAtRest(),
        readsInhibitOnlyBeforePulling(),
        latchesBusOutage(),
        restoresThrottleAfterBrake(),
        freezesThrottleInSlip(),
        cancelsDynamicBrakeAfterService(),
        reloadsTopSpeedInKmh());
  }

  private static BlindDefect locksOutOnlyOnce() {
    return tcuSensing(
        "locks traction out after the first emergency only",
        "After a second emergency brake, the train pulls away on a throttle that was left open.",
        (in, out, memory) -> {
          if (memory.rose(in.emergency)) {
            memory.count++;
          }
          float appliedBar = memory.vehicle.getBrake().getPipeBar() - PIPE_APPLIED_BAR;
          if (memory.count > 1 && (in.emergency || in.pipeBar < appliedBar)) {
            in.throttle = 0;
          }
        });
  }

  private static BlindDefect keepsDirectionInNeutral() {
    return tcuSensing(
        "keeps the last direction in neutral",
        "The locomotive pulls although the reverser is in neutral.",
        (in, out, memory) -> {
          if (in.direction != 0) {
            memory.direction = in.direction;
          }
          in.direction = memory.direction;
        });
  }

  private static BlindDefect dropsReverserChangeUnderWay() {
    return tcuSensing(
        "drops a change of the reverser that is made before the train stands",
        "At the next start the motors pull against the reverser, and the train cannot leave.",
        (in, out, memory) -> {
          boolean moved = in.direction != memory.value;
          memory.value = in.direction;
          if (memory.firstCycle || (moved && standing(in))) {
            memory.direction = in.direction;
          }
          in.direction = in.direction == 0 ? 0 : memory.direction;
        });
  }

  private static BlindDefect skipsParkingInterlockInReverse() {
    return tcuSensing(
        "skips the parking brake interlock in reverse",
        "The locomotive drives backward against its spring brake and heats the discs.",
        (in, out, memory) -> {
          in.parking &= in.direction >= 0;
        });
  }

  private static BlindDefect checksPipeOnlyAtRest() {
    return tcuSensing(
        "checks the brake pipe only at rest",
        "Traction goes on against a brake that is applied by the back-up handle.",
        (in, out, memory) -> {
          if (!standing(in)) {
            in.pipeBar = memory.vehicle.getBrake().getPipeBar();
          }
        });
  }

  private static BlindDefect readsInhibitOnlyBeforePulling() {
    return tcuSensing(
        "reads the BCU's inhibit only before it pulls",
        "A train that runs out of air under power goes on pulling.",
        (in, out, memory) -> {
          in.bcuTractionInhibit &= out.tractionN == 0;
        });
  }

  private static BlindDefect latchesBusOutage() {
    return tcuSensing(
        "never forgives a bus outage under power",
        "One short outage takes traction away until the unit is restarted.",
        (in, out, memory) -> {
          memory.latched |= out.tractionN > 0 && hasBit(out.diagnostics, BCU_SILENT_CODE);
          in.bcuTractionInhibit |= memory.latched;
        });
  }

  private static BlindDefect restoresThrottleAfterBrake() {
    return tcuSensing(
        "restores the throttle that a brake application interrupted",
        "Traction returns at the release, although the throttle was closed meanwhile.",
        (in, out, memory) -> {
          if (memory.rose(in.brake > 0)) {
            memory.value = in.throttle;
          } else if (in.brake == 0 && in.throttle > 0) {
            memory.value = 0;
          }
          in.throttle = Math.max(in.throttle, memory.value);
        });
  }

  private static BlindDefect freezesThrottleInSlip() {
    return tcuSensing(
        "freezes the throttle while an axle slips",
        "On poor rail the locomotive goes on pulling after the throttle is closed.",
        (in, out, memory) -> {
          if (hasBit(out.diagnostics, SLIPPING_CODE)) {
            in.throttle = memory.value;
          }
          memory.value = in.throttle;
        });
  }

  private static BlindDefect cancelsDynamicBrakeAfterService() {
    return tcuSensing(
        "cancels the dynamic brake once the service brake has joined it",
        "When the service brake is released on a descent, the dynamic brake is gone too.",
        (in, out, memory) -> {
          memory.latched = in.dynamicBrake > 0 && (memory.latched || in.brake > 0);
          if (memory.latched) {
            in.dynamicBrake = 0;
          }
        });
  }

  private static BlindDefect reloadsTopSpeedInKmh() {
    return BlindDefect.tcu(
        "reloads its top speed in km/h after a restart",
        "Nothing takes traction away above the top speed.",
        () -> BlindFirmware.tcu().restartingWith(BlindTractionDefects::topSpeedInKmh));
  }

  private static void topSpeedInKmh(VehicleData.Builder data) {
    data.setMaxSpeedMps(data.getMaxSpeedMps() * KMH_PER_MPS);
  }
}
