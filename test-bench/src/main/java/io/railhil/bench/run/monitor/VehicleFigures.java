package io.railhil.bench.run.monitor;

import static io.railhil.plant.vehicle.Units.GRAVITY_MPS2;
import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.plant.adhesion.Rail;
import io.railhil.plant.brake.PipeTimes;
import io.railhil.plant.setup.Consist;
import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.DriveSpec;
import io.railhil.plant.vehicle.EngineSpec;
import io.railhil.plant.vehicle.HauledCars;
import io.railhil.plant.vehicle.MagnetSpec;
import io.railhil.plant.vehicle.Supply;
import io.railhil.plant.vehicle.Vehicle;
import io.railhil.plant.vehicle.Wheels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The figures of a vehicle that its scenarios are sized by, in the units of signals. */
public final class VehicleFigures {
  /** A locomotive is given coaches until it accelerates no faster than this. */
  private static final double MAX_ACCELERATION_MPS2 = 1.2;

  private static final double COACH_T = 40;

  /** Any controller may take this long over the whole force. */
  private static final double RAMP_S = 2;

  /** The time constants in which a lag covers 90, 97 and 99 % of a step. */
  static final double LAGS_TO_90 = 2.3;

  private static final double LAGS_TO_97 = 3.5;
  private static final double LAGS_TO_99 = 4.6;

  public final Vehicle vehicle;
  public final double topKmh;
  public final double massT;
  public final double inertiaT;
  public final double effortKn;
  public final double serviceKn;
  public final double electricKn;
  public final int drives;
  public final int motorsEach;
  public final int coaches;

  /** True for a locomotive, which alone would be through its speeds before it could be judged. */
  public final boolean needsCars;

  public final boolean engines;
  public final boolean magnets;
  public final boolean wheeled;
  public final boolean resistor;
  public final boolean torsion;
  public final boolean electricBrake;

  /** True if it has an electric brake whose power has nowhere to go, which then counts as none. */
  public final boolean refusing;

  /** The time that the valves need to give 90 % of a step. */
  public final double valveS;

  /** The time after which the service brake must have built up. */
  public final double brakeS;

  private final Map<List<HauledCars>, Double> releaseS = new ConcurrentHashMap<>();

  public VehicleFigures(Vehicle vehicle) {
    this.vehicle = vehicle;
    DriveSpec drive = vehicle.traction().drive();
    AirBrake.Cylinders cylinders = vehicle.brake().cylinders();
    topKmh = vehicle.maxSpeedMps() * KMH_PER_MPS;
    massT = vehicle.massKg() / 1e3;
    inertiaT = vehicle.cars().stream().mapToDouble(car -> car.hull().inertiaKg()).sum() / 1e3;
    effortKn = vehicle.traction().effort().peakN() / 1e3;
    serviceKn =
        vehicle.cars().stream().mapToDouble(car -> car.friction().serviceForceN()).sum() / 1e3;
    drives = vehicle.driveAxles().size();
    motorsEach = drive.motors();
    engines = drive instanceof EngineSpec;
    magnets = drive instanceof MagnetSpec;
    wheeled = vehicle.gear() instanceof Wheels;
    electricKn = vehicle.traction().electricBrake().peakN() / 1e3;
    Supply supply = vehicle.supply();
    refusing = electricKn > 0 && supply != null && supply.sinkW() == 0;
    resistor = supply != null && supply.resistor() != null;
    torsion = vehicle.gear() instanceof Wheels wheels && wheels.torsion() != null;
    electricBrake = electricKn > 0 && !refusing;
    double missingT = effortKn / MAX_ACCELERATION_MPS2 - inertiaT;
    needsCars = wheeled && missingT > 0;
    coaches = wheeled ? (int) Math.max(1, Math.ceil(missingT / COACH_T)) : 0;
    valveS = cylinders.deadTimeS() + LAGS_TO_90 * cylinders.lagS();

    // Slow valves are still far from a light demand when they have covered 90 % of the way from a
    // full one.
    brakeS =
        Math.max(
            rampS(serviceKn / inertiaT) + valveS,
            0.75 * RAMP_S + cylinders.deadTimeS() + LAGS_TO_97 * cylinders.lagS());
  }

  /** Returns the time in which an acceleration may be reached. */
  double rampS(double accelerationMps2) {
    return Math.max(RAMP_S, accelerationMps2 / vehicle.control().jerkLimitMps3());
  }

  public double fadeKmh() {
    return vehicle.traction().fadeSpeedMps() * KMH_PER_MPS;
  }

  /** Returns the speed below which a controller may be handing over to air. */
  public double handOverKmh() {
    return fadeKmh() + 2 * valveS * serviceKmhPerS();
  }

  boolean brakesElectricallyAt(double shareOfTop) {
    return vehicle.traction().electricBrake().forceN(shareOfTop * vehicle.maxSpeedMps()) > 0;
  }

  public double serviceKmhPerS() {
    return serviceKn / inertiaT * KMH_PER_MPS;
  }

  /** Returns a drive's share of the full service brake: that of the axles it turns. */
  public double serviceKn(List<Integer> axles) {
    List<Double> each = new ArrayList<>();
    for (Car car : vehicle.cars()) {
      each.addAll(Collections.nCopies(car.axles(), car.friction().serviceForceN() / car.axles()));
    }
    return axles.stream().mapToDouble(each::get).sum() / 1e3;
  }

  /** Returns the free air that fills every cylinder once to its emergency pressure. */
  public double emergencyAirL() {
    return vehicle.brake().cylinders().volumeL()
        / vehicle.brake().cylinders().ratio()
        * vehicle.cars().stream()
            .mapToDouble(car -> car.axles() * car.friction().emergencyBar())
            .sum();
  }

  /** Returns the weight on the driven axles of the vehicle as loaded. */
  public double drivenKn(Consist consist) {
    return consist.drivenKg(vehicle) * GRAVITY_MPS2 / 1e3;
  }

  /** Returns the emergency brake's force at rest and at the nominal mass. */
  public double emergencyKn() {
    double touchBar = vehicle.brake().cylinders().touchBar();
    return vehicle.cars().stream()
            .map(Car::friction)
            .mapToDouble(
                it ->
                    it.serviceForceN()
                        * (it.emergencyBar() - touchBar)
                        / (it.serviceBar() - touchBar))
            .sum()
        / 1e3;
  }

  public boolean hasSanders() {
    return vehicle.gear() instanceof Wheels wheels && wheels.sanders();
  }

  public Optional<Rail> testRail() {
    return vehicle.gear() instanceof Wheels wheels && !wheels.testRail().isEmpty()
        ? Optional.of(Rail.own(key -> wheels.testRail().get(Rail.KEYS.indexOf(key))))
        : Optional.empty();
  }

  /** Returns the time that its engines may need to give their whole power. */
  double loadUpS() {
    if (vehicle.traction().drive() instanceof EngineSpec engine) {
      return LAGS_TO_99 * engine.lagS();
    }
    return vehicle.supply() != null && vehicle.supply().source() instanceof Supply.Generator set
        ? set.loadUpS()
        : 0;
  }

  /** Returns the time that a train's hauled cars take to let go, with a second in hand. */
  double hauledReleaseS(Consist consist) {
    return consist.trailing().isEmpty()
        ? 0
        : releaseS.computeIfAbsent(
            consist.trailing(), cars -> PipeTimes.of(vehicle, consist, false).releaseS() + 1);
  }
}
