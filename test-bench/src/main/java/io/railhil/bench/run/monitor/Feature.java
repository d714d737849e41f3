package io.railhil.bench.run.monitor;

import io.railhil.plant.vehicle.InductionSpec;
import io.railhil.plant.vehicle.Vehicle;
import java.util.Optional;

/** What a vehicle must have for a requirement to apply to it. */
enum Feature {
  ANY,
  WHEELS,
  /** Wheels, and a top speed well above the 30 km/h that parts fast from slow. */
  SPEED,
  SANDERS,
  LEVITATION,
  ELECTRIC_BRAKE,

  /** Air alone, or an electric brake that does not fall away in each application. */
  STEADY_BRAKE,
  HOLDING_BRAKE,
  WEIGHING,
  SEVERAL_DRIVES,
  ROTATING_MOTORS,
  MAGNETS,
  RECOVERY_ON_RESET,
  SUPPLY,
  /** A line or a battery, whose voltage the vehicle cannot hold. */
  OUTSIDE_SUPPLY,
  RESISTOR,
  TORSION,
  TEST_RAIL;

  private static final double FAST_ENOUGH_KMH = 35;

  /** Returns what a vehicle lacks, as a reason. */
  Optional<String> lackedBy(VehicleFigures size) {
    Vehicle vehicle = size.vehicle;
    return switch (this) {
      case ANY -> Optional.empty();
      case WHEELS -> unless(size.wheeled, "it has no wheels");
      case SPEED ->
          WHEELS.lackedBy(size).or(() -> unless(size.topKmh > FAST_ENOUGH_KMH, "it is too slow"));
      case SANDERS -> unless(size.hasSanders(), "it has no sanders");
      case LEVITATION -> unless(!size.wheeled, "it runs on wheels");
      case ELECTRIC_BRAKE ->
          unless(
              size.electricBrake,
              size.refusing
                  ? "its line takes no power back, so its electric brake cannot be used"
                  : "it has no electric brake");
      case HOLDING_BRAKE -> unless(vehicle.brake().holdingShare() > 0, "it has no holding brake");
      case STEADY_BRAKE ->
          unless(
              !size.refusing,
              "its line takes no power back, so its electric brake falls away in each application");
      case WEIGHING -> unless(vehicle.brake().loadWeighing(), "it has no load weighing");
      case SEVERAL_DRIVES -> unless(size.drives > 1, "it has one drive");
      case ROTATING_MOTORS ->
          unless(!size.magnets, "its motors have permanent magnets")
              .or(
                  () ->
                      unless(
                          vehicle.traction().drive() instanceof InductionSpec,
                          "it has no rotating motors"));
      case MAGNETS -> unless(size.magnets, "it has no permanent-magnet motors");
      case RECOVERY_ON_RESET ->
          unless(vehicle.control().design().recoversOnReset(), "its drives recover by themselves");
      case SUPPLY -> unless(vehicle.supply() != null, "it has no electric supply");
      case OUTSIDE_SUPPLY -> unless(!vehicle.burnsFuel(), "it has no line or battery");
      case RESISTOR ->
          ELECTRIC_BRAKE.lackedBy(size).or(() -> unless(size.resistor, "it has no brake resistor"));
      case TORSION -> unless(size.torsion, "its axles are rigid");
      case TEST_RAIL -> unless(size.testRail().isPresent(), "it names no test rail");
    };
  }

  private static Optional<String> unless(boolean has, String reason) {
    return has ? Optional.empty() : Optional.of(reason);
  }
}
