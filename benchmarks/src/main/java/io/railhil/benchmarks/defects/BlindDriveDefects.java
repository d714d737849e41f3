package io.railhil.benchmarks.defects;

import static io.railhil.benchmarks.defects.BlindFirmware.braking;
import static io.railhil.benchmarks.defects.BlindFirmware.hasBit;
import static io.railhil.benchmarks.defects.BlindFirmware.speedMps;
import static io.railhil.benchmarks.defects.BlindFirmware.tcuCommanding;
import static io.railhil.benchmarks.defects.BlindFirmware.tcuSensing;

import io.railhil.benchmarks.defects.BlindFirmware.Memory;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import java.util.Arrays;
import java.util.List;

/** Defects in how a TCU works its drives, its electric brake and its slip protection. */
final class BlindDriveDefects {
  /** These are bits of the reference TCU's diagnostics. */
  private static final int SLIPPING = 7;

  private static final int SPEED_SENSOR = 8;

  private static final float COOL_C = 60;

  private BlindDriveDefects() {}

  static List<BlindDefect> all() {
    return List.of(
        keepsSilentRequest(),
        reportsForIsolatedDrive(),
        missesSlipInReverse(),
        leavesSandersOn(),
        readsNeighboursTemperature(),
        deratesOnlyInTraction(),
        blocksNeighbour(),
        mirrorsLastDrive(),
        freezesReportWithoutLine(),
        keepsElectricLever(),
        dropsProtectionWithOneSensor(),
        dropsElectricLeverAfterSlide());
  }

  private static BlindDefect keepsSilentRequest() {
    return tcuSensing(
        "takes a brake request as proof that the BCU is alive",
        "When the bus fails during braking, the electric brake follows the last request even after"
            + " the driver has released.",
        (in, out, memory) -> {
          if (in.bcuBrakeRequestN > 0) {
            in.bcuAgeUs = 0;
          }
        });
  }

  private static BlindDefect reportsForIsolatedDrive() {
    return tcuCommanding(
        "reports a sound drive's electric brake for an isolated one",
        "With a drive isolated, no air replaces its electric brake, so hard braking is too weak.",
        (in, out, memory) -> {
          int drives = out.electricBrakeN.length;
          for (int drive = 0; drive < drives; drive++) {
            if (hasBit(out.isolatedMask, drive)) {
              int opposite = drives - 1 - drive;
              out.electricBrakeN[drive] = out.electricBrakeN[opposite];
              out.electricAvailableN[drive] = out.electricAvailableN[opposite];
            }
          }
        });
  }

  private static BlindDefect missesSlipInReverse() {
    return tcuSensing(
        "looks for wheel spin only in the forward direction",
        "When the locomotive powers backward on slippery rail, its wheels spin unchecked.",
        (in, out, memory) -> in.protectionOff |= in.direction < 0 && in.throttle > 0);
  }

  private static BlindDefect leavesSandersOn() {
    return tcuCommanding(
        "runs the sanders' timer down only while the throttle is open",
        "When the driver closes the throttle during sanding, the sanders run on through coasting"
            + " and standing, and waste sand and air.",
        (in, out, memory) -> {
          memory.latched = out.sand || (memory.latched && in.throttle == 0);
          out.sand = memory.latched;
        });
  }

  private static BlindDefect readsNeighboursTemperature() {
    return tcuSensing(
        "reads its neighbour's temperature for the last drive",
        "When the last drive alone loses its cooling, it is worked at full force beyond its"
            + " temperature limit.",
        (in, out, memory) -> {
          int last = in.driveTemperatureC.length - 1;
          in.driveTemperatureC[last] = in.driveTemperatureC[Math.max(0, last - 1)];
        });
  }

  private static BlindDefect deratesOnlyInTraction() {
    return tcuSensing(
        "derates a hot drive only in traction",
        "A drive at its temperature limit is given the full electric brake and overheats.",
        (in, out, memory) -> {
          if (in.brake > 0 || in.dynamicBrake > 0) {
            Arrays.fill(in.driveTemperatureC, COOL_C);
          }
        });
  }

  private static BlindDefect blocksNeighbour() {
    return tcuCommanding(
        "blocks the bogie's other drive along with an isolated one",
        "When one motor fails, the locomotive loses the traction and electric brake of two.",
        (in, out, memory) -> {
          if (memory.mask == 0 || (memory.mask & out.isolatedMask) == 0) {
            memory.mask = Long.lowestOneBit(out.isolatedMask);
          }
          if (memory.mask != 0) {
            out.enableMask &= ~(1L << (Long.numberOfTrailingZeros(memory.mask) ^ 1));
          }
        });
  }

  private static BlindDefect mirrorsLastDrive() {
    return BlindDefect.tcu(
        "brakes the last drive with the forward sign when running backward",
        "When the train brakes while running backward, one motor pulls, and about half of the"
            + " electric brake is lost unnoticed.",
        () ->
            BlindFirmware.tcu()
                .sensing((in, out, memory) -> mirrorMeasurement(in, memory))
                .commanding(BlindDriveDefects::mirrorCommand));
  }

  /** The measurement has the same wrong sign as the command, so the drive seems to answer. */
  private static void mirrorMeasurement(TcuSensors in, Memory memory) {
    if (memory.latched) {
      int last = in.torqueCurrentA.length - 1;
      in.torqueCurrentA[last] = -in.torqueCurrentA[last];
    }
  }

  private static void mirrorCommand(TcuSensors in, TcuCommand out, Memory memory) {
    int last = out.torqueCurrentA.length - 1;
    memory.latched = speedMps(in) < 0 && in.direction < 0 && out.torqueCurrentA[last] > 0;
    if (memory.latched) {
      out.torqueCurrentA[last] = -out.torqueCurrentA[last];
      out.slipHz[last] = -out.slipHz[last];
    }
  }

  private static BlindDefect freezesReportWithoutLine() {
    return tcuCommanding(
        "stops updating its electric brake report while the line is dead",
        "When the line is lost during braking, the BCU counts on an electric brake that has gone"
            + " and gives no air for it.",
        (in, out, memory) -> {
          if (in.lineVoltageV > memory.vehicle.getSupply().getMinV()) {
            memory.value = out.electricAvailableN[0];
            memory.otherValue = out.electricBrakeN[0];
          } else {
            Arrays.fill(out.electricAvailableN, memory.value);
            Arrays.fill(out.electricBrakeN, memory.otherValue);
          }
        });
  }

  private static BlindDefect keepsElectricLever() {
    return tcuSensing(
        "keeps the electric brake's lever as it stood when the service brake came on",
        "After both brake levers have been used together and released, the electric brake stays on"
            + " until the throttle is opened.",
        (in, out, memory) -> {
          if (memory.rose(in.brake > 0 && in.dynamicBrake > 0)) {
            memory.value = in.dynamicBrake;
          }
          if (in.throttle > 0) {
            memory.value = 0;
          }
          in.dynamicBrake = Math.max(in.dynamicBrake, memory.value);
        });
  }

  private static BlindDefect dropsProtectionWithOneSensor() {
    return tcuSensing(
        "gives up slip protection on every axle when one speed sensor fails",
        "With one failed speed sensor, the sound axles spin unchecked on slippery rail.",
        (in, out, memory) -> in.protectionOff |= hasBit(out.diagnostics, SPEED_SENSOR));
  }

  private static BlindDefect dropsElectricLeverAfterSlide() {
    return tcuSensing(
        "drops the electric brake's lever after a slide until it is released",
        "After a short slippery patch under the electric brake alone, the train runs on with no"
            + " brake at all.",
        (in, out, memory) -> {
          boolean sliding = hasBit(out.diagnostics, SLIPPING) && out.tractionN == 0;
          memory.latched = in.dynamicBrake > 0 && (memory.latched || (sliding && !braking(in)));
          if (memory.latched) {
            in.dynamicBrake = 0;
          }
        });
  }
}
