package io.railhil.plant.signal;

import io.railhil.plant.assembly.Machinery;
import io.railhil.plant.brake.AxleBrake;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;

/** What the vehicle's own brakes owe and give, for checks that judge a BCU anywhere. */
public final class BrakeSignals {
  private final Machinery plant;
  private final AxleBrake[] axles;

  /** Each axle's drive or −1, and its share of that drive's force. */
  private final int[] driveOf;

  private final double[] shareOfDrive;

  public BrakeSignals(Machinery plant) {
    this.plant = plant;
    axles = plant.brake.axles().toArray(AxleBrake[]::new);

    driveOf = new int[axles.length];
    shareOfDrive = new double[axles.length];
    Arrays.fill(driveOf, -1);
    List<List<Integer>> drives = plant.vehicle.driveAxles();
    for (int drive = 0; drive < drives.size(); drive++) {
      for (int axle : drives.get(drive)) {
        driveOf[axle] = drive;
        shareOfDrive[axle] = 1.0 / drives.get(drive).size();
      }
    }
  }

  public List<Signal> list() {
    WorstPart hardest = new WorstPart(axles.length, this::loadPercent);
    WorstPart weakest = new WorstPart(axles.length, i -> 100 - emergencyPercent(i));
    WorstPart strongest = new WorstPart(axles.length, this::emergencyPercent);
    return List.of(
        new Signal(
            "brake.service_kn",
            "The vehicle's own full service brake, as it is loaded",
            sumKn(plant.brake::serviceN)),
        new Signal(
            "brake.emergency_kn",
            "Its own emergency brake at this speed",
            sumKn(i -> soundN(i, plant.brake.emergencyBar(i)))),
        new Signal(
            "brake.soft_stop_share",
            "The share of the service demand that the vehicle's soft stop leaves at this speed",
            () -> plant.vehicle.control().softStop().at(plant.train.speedMps())),
        new Signal("brake.air_kn", "What its cylinders give", sumKn(i -> axles[i].airN())),
        new Signal(
            "brake.cylinders_kn",
            "What they would give on pads that had not faded",
            sumKn(this::cylinderN)),
        new Signal(
            "brake.distributors_kn",
            "What its distributors call for, likewise",
            sumKn(i -> soundN(i, axles[i].indirectBar()))),
        new Signal(
            "brake.working_kn",
            "The full service brake of the axles whose brake has no fault",
            sumKn(i -> axles[i].isWorking() ? plant.brake.serviceN(i) : 0)),
        hardest.value(
            "brake.hardest_axle_percent",
            "The most brake on any axle without a fault, over the stronger of its full service and electric brake"),
        hardest.number("brake.hardest_axle"),
        new Signal(
            "brake.weakest_axle_percent",
            "The least that any axle without a fault has of its emergency brake",
            () -> 100 - weakest.value()),
        weakest.number("brake.weakest_axle"),
        strongest.value("brake.strongest_axle_percent", "The most that any of them has of it"),
        strongest.number("brake.strongest_axle"),
        new Signal(
            "brake.auxiliary_bar",
            "The lowest of the distributors' reservoirs",
            plant.brake.indirect()::lowestReservoirBar),
        new Signal(
            "brake.air_refilled_l",
            "Free air that has refilled them",
            plant.brake.indirect()::refilledL),
        new Signal(
            "brake.air_imbalance_l",
            "Free air that pipe and reservoirs cannot account for",
            plant.brake.indirect()::imbalanceL),
        new Signal(
            "brake.track_kj",
            "Energy that a track brake has taken",
            plant
                .brake
                .trackBrake()
                .<DoubleSupplier>map(track -> () -> track.workJ() / 1e3)
                .orElse(() -> 0)));
  }

  private DoubleSupplier sumKn(IntToDoubleFunction axleN) {
    return () -> {
      double sumN = 0;
      for (int i = 0; i < axles.length; i++) {
        sumN += axleN.applyAsDouble(i);
      }
      return sumN / 1e3;
    };
  }

  private double soundN(int axle, double atBar) {
    return axles[axle].soundN(atBar, plant.train.speedMps());
  }

  private double cylinderN(int axle) {
    return soundN(axle, axles[axle].pressureBar());
  }

  private double loadPercent(int axle) {
    double speedMps = plant.train.speedMps();
    double curveN = plant.vehicle.traction().electricBrake().forceN(speedMps) / plant.drives.length;
    double electricN =
        driveOf[axle] < 0
            ? 0
            : Math.max(0, -Math.signum(speedMps) * plant.drives[driveOf[axle]].forceN());
    double forceN = axles[axle].airN() + shareOfDrive[axle] * electricN;
    return axles[axle].isWorking()
        ? 100 * forceN / Math.max(plant.brake.serviceN(axle), shareOfDrive[axle] * curveN)
        : 0;
  }

  /** An axle with a fault counts as having just what it should. */
  private double emergencyPercent(int axle) {
    double fullN = soundN(axle, plant.brake.emergencyBar(axle));
    return axles[axle].isWorking() && fullN > 0 ? 100 * cylinderN(axle) / fullN : 100;
  }
}
