package io.railhil.bench.study.accept.plan;

import static io.railhil.plant.fault.FaultKind.ENGINE_LOSS;
import static io.railhil.plant.fault.FaultKind.LINE_SAG;
import static io.railhil.plant.fault.FaultKind.MOTOR_LOSS;
import static io.railhil.plant.fault.FaultKind.OVER_VOLTAGE;

import io.railhil.bench.run.monitor.VehicleFigures;
import io.railhil.plant.fault.FaultKind;
import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Supply;
import io.railhil.plant.vehicle.Units;
import java.util.Objects;

/** The faults whose sizes or parts follow from the vehicle. */
record SizedFaults(VehicleFigures size) {
  /**
   * Returns the fault that brings the supply to the voltage at which a third of the power is
   * allowed.
   */
  PlannedFault sag() {
    Supply.Limits limits = Objects.requireNonNull(size.vehicle.supply()).limits();
    return PlannedFault.of(
        LINE_SAG,
        "percent: %s",
        Math.max(1, 100 * (1 - (2 * limits.minV() + limits.fullTractionV()) / 3 / sourceV())));
  }

  /** Returns the fault that lifts it to where a half is allowed. */
  PlannedFault surge() {
    Supply.Limits limits = Objects.requireNonNull(size.vehicle.supply()).limits();
    return PlannedFault.of(
        OVER_VOLTAGE,
        "percent: %s",
        Math.max(
            1, Math.min(50, 100 * ((limits.fullUpToV() + limits.maxV()) / 2 / sourceV() - 1))));
  }

  private double sourceV() {
    return Objects.requireNonNull(size.vehicle.supply()).source().noLoadV();
  }

  /** Returns the word by which faults name a drive, and its number there. */
  String part(int drive) {
    return (size.engines ? "engine: " : "motor: ") + (drive * size.motorsEach + 1);
  }

  PlannedFault loss(int drive) {
    return PlannedFault.of(size.engines ? ENGINE_LOSS : MOTOR_LOSS, part(drive));
  }

  PlannedFault shortCircuit(int drive) {
    return PlannedFault.of(FaultKind.MOTOR_SHORT, part(drive));
  }

  /** Returns a pressure sensor that reads as much too high as this would be on an air brake. */
  PlannedFault falsePressure(int axle, double airBar) {
    return PlannedFault.of(
        FaultKind.PRESSURE_SENSOR,
        "axle: %s, mode: offset, bar: %s",
        axle,
        airBar * size.vehicle.brake().cylinders().ratio());
  }

  /** Returns the loss of a drive's converter, or of the drive itself if it has none. */
  PlannedFault converterLoss(int drive) {
    Supply supply = size.vehicle.supply();
    return supply == null
        ? loss(drive)
        : PlannedFault.of(
            FaultKind.CONVERTER_LOSS, "converter: %s", drive / supply.links().drivesEach() + 1);
  }

  /** Returns a leak that alone would take the main reservoir down by a factor of e in this time. */
  PlannedFault leak(double timeS) {
    AirBrake.Air air = size.vehicle.brake().air();
    double freeL = air.reservoirL() * air.reservoirBar() / Units.ATMOSPHERE_BAR;
    return PlannedFault.of(
        FaultKind.AIR_LEAK, "l_per_min: %s", Math.min(100_000, Math.rint(60 * freeL / timeS)));
  }
}
