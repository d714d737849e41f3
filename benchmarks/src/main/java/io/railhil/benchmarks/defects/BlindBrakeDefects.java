package io.railhil.benchmarks.defects;

import static io.railhil.benchmarks.defects.BlindFirmware.bcuCommanding;
import static io.railhil.benchmarks.defects.BlindFirmware.bcuSensing;
import static io.railhil.benchmarks.defects.BlindFirmware.hasBit;
import static io.railhil.benchmarks.defects.BlindFirmware.standing;

import java.util.Arrays;
import java.util.List;

/** Defects in how a BCU gives the service brake and blends it. */
final class BlindBrakeDefects {
  /** These are bits of the reference BCU's diagnostics. */
  private static final int TCU_SILENT = 0;

  private static final int CYLINDER = 6;

  private BlindBrakeDefects() {}

  static List<BlindDefect> all() {
    return List.of(
        clampsFailedWeighing(),
        losesGraduatedRelease(),
        forgetsHauledCars(),
        skipsPipeWhileRecharging(),
        creditsSilentTcu(),
        readsReservoirAtRest(),
        waitsForLeverAfterRestart(),
        bailsOffForElectricLever(),
        cutsOutBogie(),
        countsFirstDriveForAll(),
        letsThrottleWin(),
        dropsServiceBrakeAfterEmergency());
  }

  private static BlindDefect clampsFailedWeighing() {
    return bcuSensing(
        "clamps a failed load reading into range instead of rejecting it",
        "When the load sensor fails low, the locomotive brakes with half of its force.",
        (in, out, memory) -> {
          for (int car = 0; car < in.carMassKg.length; car++) {
            float nominalKg = memory.vehicle.getCars(car).getMassKg();
            in.carMassKg[car] = Math.max(nominalKg / 2, Math.min(2 * nominalKg, in.carMassKg[car]));
          }
        });
  }

  private static BlindDefect losesGraduatedRelease() {
    return bcuSensing(
        "keeps the emergency's rule that the brake may only rise",
        "Once there has been an emergency, easing the lever in a later service brake does not ease"
            + " the brake.",
        (in, out, memory) -> {
          memory.latched |= in.emergency;
          memory.value = memory.latched && in.brake > 0 ? Math.max(memory.value, in.brake) : 0;
          in.brake = Math.max(in.brake, memory.value);
        });
  }

  private static BlindDefect forgetsHauledCars() {
    return BlindDefect.bcu(
        "forgets its hauled cars at a restart",
        "After a restart, the service brake leaves the pipe full, and the locomotive must stop the"
            + " whole train alone.",
        () -> BlindFirmware.bcu().restartingWith(data -> data.setHauling(false)));
  }

  private static BlindDefect skipsPipeWhileRecharging() {
    return bcuCommanding(
        "finishes recharging the pipe instead of taking a new application",
        "When the driver brakes again just after a release, the hauled cars stay unbraked for that"
            + " whole application.",
        (in, out, memory) -> {
          boolean recharging =
              memory.armed && in.pipeBar < memory.vehicle.getBrake().getPipeBar() - 0.1f;
          if (memory.rose(in.brake > 0)) {
            memory.latched = recharging;
          }
          memory.armed = out.pipeReductionBar == 0;
          if (memory.latched && in.brake > 0 && !in.emergency) {
            out.pipeReductionBar = 0;
          }
        });
  }

  private static BlindDefect creditsSilentTcu() {
    return bcuSensing(
        "checks that the TCU is heard only as an application begins",
        "When the TCU falls silent during blended braking, no air replaces the electric brake.",
        (in, out, memory) -> {
          if (out.brakeRequestN > 0 && !hasBit(out.diagnostics, TCU_SILENT)) {
            in.tcuAgeUs = Math.min(in.tcuAgeUs, 50_000);
          }
        });
  }

  private static BlindDefect readsReservoirAtRest() {
    return bcuSensing(
        "reads the main reservoir only at rest",
        "When the air runs low under way, traction is still allowed and the distributors stay cut"
            + " out while the direct brake fades.",
        (in, out, memory) -> {
          if (memory.firstCycle || standing(in)) {
            memory.value = in.reservoirBar;
          }
          in.reservoirBar = memory.value;
        });
  }

  private static BlindDefect waitsForLeverAfterRestart() {
    return bcuSensing(
        "waits for the brake lever to move after a restart",
        "After a restart during steady braking, the brake is released until the driver moves the"
            + " lever.",
        (in, out, memory) -> {
          if (memory.firstCycle) {
            memory.latched = memory.restarted;
            memory.value = in.brake;
          }
          memory.latched &= Math.abs(in.brake - memory.value) < 0.02f;
          if (memory.latched) {
            in.brake = 0;
          }
        });
  }

  private static BlindDefect bailsOffForElectricLever() {
    return bcuCommanding(
        "keeps its cylinders empty if the electric brake's lever came first",
        "When the service brake is added to the electric brake's lever, the locomotive gets no air,"
            + " even as the electric brake fades.",
        (in, out, memory) -> {
          memory.latched = in.dynamicBrake > 0 && (memory.latched || in.brake == 0);
          if (memory.latched && !in.emergency && !out.holding) {
            Arrays.fill(out.cylinderBar, 0f);
          }
        });
  }

  private static BlindDefect cutsOutBogie() {
    return bcuCommanding(
        "cuts out the bogie's other cylinder along with a failed one",
        "With one failed cylinder, a second is vented too, and a full or emergency brake is far too"
            + " weak.",
        (in, out, memory) -> {
          if (memory.mask == 0 && hasBit(out.diagnostics, CYLINDER)) {
            int worst = 0;
            float worstBar = 0;
            for (int axle = 0; axle < in.cylinderBar.length; axle++) {
              float errorBar = Math.abs(out.cylinderBar[axle] - in.cylinderBar[axle]);
              if (errorBar > worstBar) {
                worst = axle;
                worstBar = errorBar;
              }
            }
            memory.mask = 1L << Math.min(worst ^ 1, in.cylinderBar.length - 1);
          }
          out.ventMask |= memory.mask;
        });
  }

  private static BlindDefect countsFirstDriveForAll() {
    return bcuSensing(
        "counts the first drive's electric brake for every drive",
        "When a rear drive or converter fails, no air replaces its electric brake, so hard braking"
            + " is too weak.",
        (in, out, memory) -> {
          Arrays.fill(in.tcuElectricAvailableN, in.tcuElectricAvailableN[0]);
          Arrays.fill(in.tcuElectricBrakeN, in.tcuElectricBrakeN[0]);
        });
  }

  private static BlindDefect letsThrottleWin() {
    return bcuSensing(
        "obeys whichever of the throttle and the brake lever moved last",
        "When the throttle is opened during a service brake under way, the brake is released though"
            + " its lever is still on.",
        (in, out, memory) -> {
          if (memory.rose(in.throttle > 0)) {
            memory.latched = !standing(in);
          }
          memory.latched &= in.throttle > 0 && in.brake > 0;
          if (memory.latched) {
            in.brake = 0;
          }
        });
  }

  private static BlindDefect dropsServiceBrakeAfterEmergency() {
    return bcuSensing(
        "returns from an emergency to released, whatever the lever says",
        "When an emergency is reset under way with the service brake on, the train runs unbraked"
            + " until the lever has been to release.",
        (in, out, memory) -> {
          memory.latched = in.brake > 0 && (memory.latched || in.emergency);
          if (memory.latched && !in.emergency) {
            in.brake = 0;
          }
        });
  }
}
