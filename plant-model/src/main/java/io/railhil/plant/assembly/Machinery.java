package io.railhil.plant.assembly;

import io.railhil.plant.adhesion.RailHead;
import io.railhil.plant.brake.TrainBrake;
import io.railhil.plant.cab.Lever;
import io.railhil.plant.cab.Levers;
import io.railhil.plant.drive.Drive;
import io.railhil.plant.drive.MagnetDrive;
import io.railhil.plant.motion.Axle;
import io.railhil.plant.motion.LevitatedCar;
import io.railhil.plant.motion.Train;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.supply.Battery;
import io.railhil.plant.supply.DcLink;
import io.railhil.plant.supply.ElectricSupply;
import io.railhil.plant.supply.PowerSupply;
import io.railhil.plant.vehicle.Supply;
import io.railhil.plant.vehicle.Traction;
import io.railhil.plant.vehicle.Vehicle;
import io.railhil.plant.vehicle.Wheels;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** The plant's physical parts, wired together and stepped in order. */
public final class Machinery {
  /** The lever for what each own car carries. It acts when the train next stands. */
  public static final String LOAD = "train.load_t";

  /** A drive this near its highest temperature may be derated. */
  private static final double DERATING_K = 20;

  public final Vehicle vehicle;
  public final Levers levers = new Levers();
  public final RailHead railHead;
  public final Train train;
  public final Drive[] drives;
  public final PowerSupply supply;
  public final TrainBrake brake;
  public final boolean sanders;
  private final DcLink[] links;
  private double wantedLoadKg;
  public boolean tcuSanding;
  public boolean bcuSanding;

  public Machinery(PlantSetup setup) {
    vehicle = setup.vehicle();
    sanders = vehicle.gear() instanceof Wheels wheels && wheels.sanders();
    railHead = new RailHead(setup.seed(), setup.stepS());
    train = new Train(setup, railHead);
    List<Axle> axles = train.axles();
    drives =
        vehicle.driveAxles().stream()
            .map(own -> own.stream().map(axles::get).toList())
            .map(own -> Drive.of(vehicle.traction(), own, setup.stepS()))
            .toArray(Drive[]::new);
    supply = PowerSupply.of(setup, List.of(drives));
    links = supply.links().toArray(DcLink[]::new);
    brake = new TrainBrake(setup, train, levers);
    wantedLoadKg = train.loadKg();
  }

  /**
   * Returns false if a drive has failed, has lost its converter, or is hot enough to be derated.
   */
  public boolean isWorking(int index) {
    Drive drive = drives[index];
    return !hasFailed(index)
        && !(drive instanceof MagnetDrive magnets && magnets.isShorted())
        && drive.temperatureC() < vehicle.traction().heating().maxC() - DERATING_K;
  }

  /** Returns true if a drive or its converter has failed. */
  public boolean hasFailed(int index) {
    Supply spec = vehicle.supply();
    return drives[index].failed()
        || (spec != null && links[index / spec.links().drivesEach()].failed());
  }

  public Optional<Battery> battery() {
    return supply instanceof ElectricSupply electric ? electric.battery() : Optional.empty();
  }

  /** Returns what a scenario may set: the driver's desk, and what only this vehicle has. */
  public List<Lever> allLevers() {
    List<Lever> all = new ArrayList<>(levers.list());
    List<LevitatedCar> levitated = train.levitatedCars();
    if (levitated.isEmpty()) {
      all.add(
          new Lever("track.variation_percent", 0, 90, false, value -> railHead.vary(value / 100)));
    } else {
      all.add(new Lever("driver.land", 0, 1, true, value -> land(levitated, value != 0)));
    }
    battery()
        .ifPresent(
            cells ->
                all.add(
                    new Lever(
                        "battery.charge_percent",
                        0,
                        100,
                        false,
                        value -> cells.charge(value / 100))));
    all.add(
        new Lever(
            LOAD,
            vehicle.leastLoadKg() / 1e3,
            vehicle.mostLoadKg() / 1e3,
            false,
            tonnes -> wantedLoadKg = 1e3 * tonnes));
    return all;
  }

  private void land(List<LevitatedCar> cars, boolean wanted) {
    levers.land = wanted;
    for (int i = 0; i < cars.size(); i++) {
      cars.get(i).lower(wanted);
    }
  }

  public void step(boolean safeState) {
    if (wantedLoadKg != train.loadKg() && train.speedMps() == 0) {
      train.load(wantedLoadKg);
      brake.weigh();
    }
    supply.step(train.positionM(), levers.throttle, !safeState);
    brake.step(safeState);
    railHead.step(sanders && (tcuSanding || bcuSanding));
    train.step();
  }

  /** Returns the size of the drives' forces that are driving the train. */
  public double tractionN() {
    return driveForceN(true, any -> true);
  }

  /** Returns the same of some drives, which are counted from 0. */
  public double tractionN(IntPredicate counted) {
    return driveForceN(true, counted);
  }

  /** Returns the size of the drives' forces that are braking it. */
  public double electricBrakeN() {
    return driveForceN(false, any -> true);
  }

  /**
   * A force along the motion drives. So does one in the selected direction, at rest or while the
   * driver is powering against a rollback. Any other force brakes.
   */
  private double driveForceN(boolean driving, IntPredicate counted) {
    double speedMps = train.speedMps();
    boolean starting = speedMps == 0 || (levers.throttle > 0 && !levers.braking());
    double sumN = 0;
    for (int i = 0; i < drives.length; i++) {
      double forceN = counted.test(i) ? drives[i].forceN() : 0;
      if ((forceN * speedMps > 0 || (starting && forceN * levers.direction > 0)) == driving) {
        sumN += Math.abs(forceN);
      }
    }
    return sumN;
  }

  /** Returns what the levers ask of the brakes. The electric brake's own lever fades with it. */
  public double brakeDemandN() {
    double speedMps = Math.abs(train.speedMps());
    double dynamicN = 0;
    if (levers.dynamicBrake > 0) {
      Traction traction = vehicle.traction();
      double fade = speedMps < traction.fadeSpeedMps() ? speedMps / traction.fadeSpeedMps() : 1;
      dynamicN = levers.dynamicBrake * traction.electricBrake().forceN(speedMps) * fade;
    }
    return brake.demandN(dynamicN, speedMps);
  }
}
