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
  private final double[] serviceN;
  private final double[] emergencyBar;
  private final double fullServiceN;

  /** Each axle's drive or −1, and its share of that drive's force. */
  private final int[] driveOf;

  private final double[] shareOfDrive;

  public BrakeSignals(Machinery plant) {
    this.plant = plant;
    axles = plant.brake.axles().toArray(AxleBrake[]::new);
    serviceN = plant.brake.axleServiceN();
    emergencyBar = plant.brake.axleEmergencyBar();
    fullServiceN = Arrays.stream(serviceN).sum();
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
    return List.of(
        new Signal(
            "brake.service_kn",
            "The vehicle's own full service brake, as it is loaded",
            () -> fullServiceN / 1e3),
        new Signal(
            "brake.emergency_kn",
            "Its own emergency brake at this speed",
            sumKn(i -> soundN(i, emergencyBar[i]))),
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
            sumKn(i -> axles[i].isWorking() ? serviceN[i] : 0)),
        new Signal(
            "brake.hardest_axle_percent",
            "The most brake on any axle, over the stronger of its full service and electric brake",
            this::hardestPercent),
        new Signal(
            "brake.weakest_axle_percent",
            "The least that any axle without a fault has of its emergency brake",
            this::weakestPercent),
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

  private double hardestPercent() {
    double speedMps = plant.train.speedMps();
    double curveN = plant.vehicle.traction().electricBrake().forceN(speedMps) / plant.drives.length;
    double hardest = 0;
    for (int i = 0; i < axles.length; i++) {
      double electricN =
          driveOf[i] < 0
              ? 0
              : Math.max(0, -Math.signum(speedMps) * plant.drives[driveOf[i]].forceN());
      double forceN = axles[i].airN() + shareOfDrive[i] * electricN;
      hardest = Math.max(hardest, forceN / Math.max(serviceN[i], shareOfDrive[i] * curveN));
    }
    return 100 * hardest;
  }

  private double weakestPercent() {
    double weakest = 1;
    for (int i = 0; i < axles.length; i++) {
      double fullN = soundN(i, emergencyBar[i]);
      weakest =
          axles[i].isWorking() && fullN > 0 ? Math.min(weakest, cylinderN(i) / fullN) : weakest;
    }
    return 100 * weakest;
  }
}
