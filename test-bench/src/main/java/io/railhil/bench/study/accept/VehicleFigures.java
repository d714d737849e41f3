package io.railhil.bench.study.accept;

import static io.railhil.plant.vehicle.Units.GRAVITY_MPS2;
import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.Characteristic;
import io.railhil.plant.vehicle.DriveSpec;
import io.railhil.plant.vehicle.EngineSpec;
import io.railhil.plant.vehicle.LinearSpec;
import io.railhil.plant.vehicle.Supply;
import io.railhil.plant.vehicle.Vehicle;
import io.railhil.plant.vehicle.Wheels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The figures of a vehicle that its scenarios are sized by, in the units of signals. */
final class VehicleFigures {
  /** A locomotive is given coaches until it accelerates no faster than this. */
  private static final double MAX_ACCELERATION_MPS2 = 1.2;

  private static final double COACH_T = 40;

  /** Any controller may take this long over the whole force, and this much more to begin. */
  private static final double RAMP_S = 2;

  private static final double REACTION_S = 1.5;

  /** The time constants in which a lag covers 90 % and 99 % of a step. */
  private static final double LAGS_TO_90 = 2.3;

  private static final double LAGS_TO_99 = 4.6;

  final Vehicle vehicle;
  final double topKmh;
  final double massT;
  final double inertiaT;
  final double effortKn;
  final double serviceKn;
  final double electricKn;
  final int drives;
  final int motorsEach;
  final int coaches;
  final boolean engines;
  final boolean wheeled;
  final boolean electricBrake;

  /** The time that the valves need to give 90 % of a step. */
  final double valveS;

  /** The times after which traction and the brakes must have built up. */
  final double tractionS;

  final double brakeS;

  VehicleFigures(Vehicle vehicle) {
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
    motorsEach = drive instanceof LinearSpec linear ? linear.wiring().motors() : 1;
    engines = drive instanceof EngineSpec;
    wheeled = vehicle.gear() instanceof Wheels;
    electricKn = vehicle.traction().electricBrake().peakN() / 1e3;
    electricBrake = electricKn > 0;
    double missingT = effortKn / MAX_ACCELERATION_MPS2 - inertiaT;
    coaches = wheeled ? (int) Math.max(0, Math.ceil(missingT / COACH_T)) : 0;
    valveS = cylinders.deadTimeS() + LAGS_TO_90 * cylinders.lagS();
    double engineS = drive instanceof EngineSpec engine ? LAGS_TO_99 * engine.lagS() : 0;
    tractionS = rampS(effortKn / (inertiaT + coaches * COACH_T)) + REACTION_S + engineS;
    brakeS = rampS(serviceKn / inertiaT) + valveS;
  }

  /** Returns the time in which an acceleration may be reached. */
  double rampS(double accelerationMps2) {
    return Math.max(RAMP_S, accelerationMps2 / vehicle.control().jerkLimitMps3());
  }

  double fadeKmh() {
    return vehicle.traction().fadeSpeedMps() * KMH_PER_MPS;
  }

  /** Returns the speed below which a controller may be handing over to air. */
  double handOverKmh() {
    return fadeKmh() + 2 * valveS * serviceKmhPerS();
  }

  double serviceKmhPerS() {
    return serviceKn / inertiaT * KMH_PER_MPS;
  }

  /** Returns a drive's share of the full service brake: that of the axles it turns. */
  double serviceKn(List<Integer> axles) {
    List<Double> each = new ArrayList<>();
    for (Car car : vehicle.cars()) {
      each.addAll(Collections.nCopies(car.axles(), car.friction().serviceForceN() / car.axles()));
    }
    return axles.stream().mapToDouble(each::get).sum() / 1e3;
  }

  /** Returns the emergency brake's mean deceleration from a speed, where the rail allows it. */
  double emergencyMps2(double fromKmh) {
    double touchBar = vehicle.brake().cylinders().touchBar();
    double forceN =
        vehicle.cars().stream()
            .map(Car::friction)
            .mapToDouble(
                it ->
                    it.serviceForceN()
                        * (it.emergencyBar() - touchBar)
                        / (it.serviceBar() - touchBar))
            .sum();
    // Over the distance of a stop, the mean speed is two thirds of the first.
    return forceN
        * vehicle.brake().discs().speedFactor(fromKmh / KMH_PER_MPS * 2 / 3)
        / 1e3
        / inertiaT;
  }

  /** Returns v te + v²/(2 a), where the equivalent time te is the valves' dead time and lag. */
  double stoppingM(double fromKmh, double decelerationMps2) {
    AirBrake.Cylinders cylinders = vehicle.brake().cylinders();
    double speedMps = fromKmh / KMH_PER_MPS;
    return speedMps * (cylinders.deadTimeS() + cylinders.lagS())
        + speedMps * speedMps / (2 * decelerationMps2);
  }

  /** Returns the free air that fills every cylinder once to its emergency pressure. */
  double emergencyAirL() {
    return vehicle.brake().cylinders().volumeL()
        * vehicle.cars().stream()
            .mapToDouble(car -> car.axles() * car.friction().emergencyBar())
            .sum();
  }

  /** Returns the weight on the driven axles. */
  double drivenKn() {
    return vehicle.cars().stream()
        .mapToDouble(
            car ->
                car.hull().massKg()
                    / 1e3
                    * GRAVITY_MPS2
                    * car.drives().stream().mapToInt(List::size).sum()
                    / car.axles())
        .sum();
  }

  /** Returns the effort curve as an expression, derated by the supply's voltage. */
  String effort() {
    Supply supply = vehicle.supply();
    return curve(
        vehicle.traction().effort(),
        supply == null ? "" : derating(supply, supply.limits().fullTractionV()));
  }

  /** Returns the electric brake's curve as an expression, likewise. */
  String electricBrake() {
    Supply supply = vehicle.supply();
    return curve(
        vehicle.traction().electricBrake(),
        supply == null ? "" : derating(supply, supply.limits().fullBrakeV()));
  }

  private static String derating(Supply supply, double fullV) {
    double minV = supply.limits().minV();
    return ScenarioDraft.fill(" * min(1, max(line.voltage_v - %s, 1) / %s)", minV, fullV - minV);
  }

  /**
   * A line with corners is its first value plus a ramp from each corner, by the change of slope.
   */
  private static String curve(Characteristic curve, String derating) {
    List<Characteristic.Point> points = curve.points();
    StringBuilder table = new StringBuilder(ScenarioDraft.fill("%s", points.get(0).forceN() / 1e3));
    double slope = 0;
    for (int i = 0; i < points.size(); i++) {
      Characteristic.Point from = points.get(i);
      double next = 0;
      if (i + 1 < points.size()) {
        Characteristic.Point to = points.get(i + 1);
        next =
            (to.forceN() - from.forceN()) / 1e3 / ((to.speedMps() - from.speedMps()) * KMH_PER_MPS);
      }
      if (next != slope) {
        table.append(
            ScenarioDraft.fill(
                " %s %s * max(train.speed_kmh - %s, 0)",
                next > slope ? "+" : "-", Math.abs(next - slope), from.speedMps() * KMH_PER_MPS));
      }
      slope = next;
    }
    return ScenarioDraft.fill(
        "min(%s, %s%s / max(train.speed_kmh, 0.01))",
        table, curve.powerW() / 1e3 * KMH_PER_MPS, derating);
  }
}
