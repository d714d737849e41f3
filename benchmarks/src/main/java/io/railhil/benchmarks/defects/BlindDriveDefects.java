package io.railhil.benchmarks.defects;

import static io.railhil.benchmarks.defects.BlindFirmware.braking;
import static io.railhil.benchmarks.defects.BlindFirmware.hasBit;
import static io.railhil.benchmarks.defects.BlindFirmware.standing;
import static io.railhil.benchmarks.defects.BlindFirmware.tcuCommanding;
import static io.railhil.benchmarks.defects.BlindFirmware.tcuSensing;

import java.util.Arrays;
import java.util.List;

/** Defects in how the TCU runs, protects and reports its drives. */
final class BlindDriveDefects {
  private static final float AMBIENT_C = 20;
  private static final int SPEED_SENSOR_CODE = 8;

  private BlindDriveDefects() {}

  static List<BlindDefect> all() {
    return List.of(
        readsNeighboursTemperature(),
        deratesOnlyInTraction(),
        keepsLowestLineVoltage(),
        judgesAllLinksByTheFirst(),
        neverTakesDriveBack(),
        losesSlipSignInReverse(),
        skipsSlipControlInDynamicBrake(),
        dropsSlipControlForOneSensor(),
        sandsUntilRest(),
        reportsBrakeOfLostDrives(),
        announcesFadeOnlyOnce());
  }

  private static BlindDefect readsNeighboursTemperature() {
    return tcuSensing(
        "reads the last drive's temperature from its neighbour",
        "The last motor gives full force while it overheats.",
        (in, out, memory) -> {
          int last = in.driveTemperatureC.length - 1;
          in.driveTemperatureC[last] = in.driveTemperatureC[last - 1];
        });
  }

  private static BlindDefect deratesOnlyInTraction() {
    return tcuSensing(
        "derates a hot drive only in traction",
        "An overheated motor is loaded fully by the electric brake.",
        (in, out, memory) -> {
          if (braking(in) || in.dynamicBrake > 0) {
            Arrays.fill(in.driveTemperatureC, AMBIENT_C);
          }
        });
  }

  private static BlindDefect keepsLowestLineVoltage() {
    return tcuSensing(
        "keeps the lowest line voltage until the throttle is closed",
        "Power stays derated after the line has recovered from a sag.",
        (in, out, memory) -> {
          if (in.throttle > 0 && !memory.firstCycle) {
            in.lineVoltageV = Math.min(in.lineVoltageV, memory.value);
          }
          memory.value = in.lineVoltageV;
        });
  }

  private static BlindDefect judgesAllLinksByTheFirst() {
    return tcuSensing(
        "judges every DC link by the first",
        "The loss of the first converter stops the sound bogie as well.",
        (in, out, memory) -> {
          Arrays.fill(in.dcLinkV, in.dcLinkV[0]);
        });
  }

  private static BlindDefect neverTakesDriveBack() {
    return tcuCommanding(
        "never takes an isolated drive back",
        "A passing fault costs that drive's force for the rest of the journey.",
        (in, out, memory) -> {
          memory.mask |= out.isolatedMask;
          out.enableMask &= ~memory.mask;
        });
  }

  private static BlindDefect losesSlipSignInReverse() {
    return tcuCommanding(
        "loses the sign of the last drive's slip frequency in reverse",
        "Backward, that motor draws its current but does not give its force.",
        (in, out, memory) -> {
          if (in.direction < 0) {
            int last = out.slipHz.length - 1;
            out.slipHz[last] = Math.abs(out.slipHz[last]);
          }
        });
  }

  private static BlindDefect skipsSlipControlInDynamicBrake() {
    return tcuSensing(
        "skips slip control under the dynamic brake lever",
        "On poor rail the motors drag their wheels into a deep slide.",
        (in, out, memory) -> {
          in.protectionOff |= in.dynamicBrake > 0;
        });
  }

  private static BlindDefect dropsSlipControlForOneSensor() {
    return tcuSensing(
        "drops all slip control once one shaft sensor has failed",
        "The axles with sound sensors spin on poor rail.",
        (in, out, memory) -> {
          memory.latched |= hasBit(out.diagnostics, SPEED_SENSOR_CODE);
          in.protectionOff |= memory.latched;
        });
  }

  private static BlindDefect sandsUntilRest() {
    return tcuCommanding(
        "goes on sanding until the train stands",
        "One slip pours sand along the whole line, which empties the boxes.",
        (in, out, memory) -> {
          memory.latched = out.sand || (memory.latched && !standing(in));
          out.sand = memory.latched;
        });
  }

  private static BlindDefect reportsBrakeOfLostDrives() {
    return tcuCommanding(
        "reports a sound drive's brake for an isolated one too",
        "The BCU counts on motors that are lost, and gives too little air in their place.",
        (in, out, memory) -> {
          int sound = Long.numberOfTrailingZeros(~out.isolatedMask);
          int drives = out.electricBrakeN.length;
          for (int i = 0; i < drives && sound < drives; i++) {
            if (hasBit(out.isolatedMask, i)) {
              out.electricBrakeN[i] = out.electricBrakeN[sound];
              out.electricAvailableN[i] = out.electricAvailableN[sound];
            }
          }
        });
  }

  private static BlindDefect announcesFadeOnlyOnce() {
    return tcuCommanding(
        "announces the fade in the first stop only",
        "In later stops the air comes late, and the brake sags just before rest.",
        (in, out, memory) -> {
          memory.armed |= out.fading && !standing(in);
          memory.latched |= memory.armed && !out.fadeSoon;
          out.fadeSoon &= !memory.latched;
          out.fading &= !memory.latched;
        });
  }
}
