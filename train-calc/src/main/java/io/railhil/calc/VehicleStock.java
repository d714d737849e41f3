package io.railhil.calc;

import static io.railhil.plant.vehicle.Units.GRAVITY_MPS2;

import io.railhil.plant.adhesion.Rail;
import io.railhil.plant.drive.SteadyDrive;
import io.railhil.plant.setup.Consist;
import io.railhil.plant.supply.Battery;
import io.railhil.plant.track.Route;
import io.railhil.plant.track.TrainOnRoute;
import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.DriveSpec;
import io.railhil.plant.vehicle.EngineSpec;
import io.railhil.plant.vehicle.HauledCars;
import io.railhil.plant.vehicle.Hull;
import io.railhil.plant.vehicle.Supply;
import io.railhil.plant.vehicle.Traction;
import io.railhil.plant.vehicle.Vehicle;
import io.railhil.plant.vehicle.Wheels;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A railhil vehicle with what it hauls, on the plant's own data. */
final class VehicleStock implements RollingStock {
  /** The share of the rail's friction that a wheel under slip control reaches. */
  private static final double USABLE_FRICTION = 0.85;

  private static final double SHORTEST_BUILD_UP_S = 2;

  private final Vehicle vehicle;
  private final Consist consist;
  private final List<Hull> hulls;
  private final TrainOnRoute level;
  private final int drives;
  private final double ownBrakeN;
  private final double hauledBrakeN;
  private final double drivenKg;

  VehicleStock(Vehicle vehicle, Consist consist) {
    this.vehicle = vehicle;
    this.consist = consist;
    hulls = consist.hulls(vehicle);
    level = new TrainOnRoute(hulls, Route.uniform(0, Rail.DRY));
    drives = vehicle.driveAxles().size();
    ownBrakeN = vehicle.cars().stream().mapToDouble(car -> consist.serviceN(vehicle, car)).sum();
    hauledBrakeN =
        consist.trailing().stream().mapToDouble(group -> group.count() * group.brakeForceN()).sum();
    drivenKg = consist.drivenKg(vehicle);
  }

  @Override
  public double lengthM() {
    return consist.lengthM(vehicle);
  }

  @Override
  public double massKg() {
    return level.massKg();
  }

  @Override
  public double inertiaKg() {
    return level.inertiaKg();
  }

  @Override
  public double maxSpeedMps() {
    return consist.topSpeedMps(vehicle);
  }

  @Override
  public double effortN(double speedMps) {
    return vehicle.traction().effort().forceN(speedMps);
  }

  @Override
  public double resistanceN(double speedMps) {
    return level.resistanceN(speedMps);
  }

  @Override
  public DoubleUnaryOperator trackN(Route route) {
    return new TrainOnRoute(hulls, route)::trackN;
  }

  /**
   * Part of the full service brake on the level, and as much more as a descent needs, up to all.
   */
  @Override
  public double brakeN(double speedMps, double loadN) {
    double fullN = ownBrakeN + hauledBrakeN;
    return Math.min(fullN, consist.plannedBrakeShare() * fullN + Math.max(0, -loadN));
  }

  @Override
  public double gripN(Rail rail) {
    return vehicle.gear() instanceof Wheels
        ? USABLE_FRICTION * rail.friction() * drivenKg * GRAVITY_MPS2
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double startDelayS() {
    double effortN = effortN(0);
    double buildUpS =
        Math.max(SHORTEST_BUILD_UP_S, effortN / (vehicle.control().jerkLimitMps3() * inertiaKg()));
    AirBrake.Cylinders cylinders = vehicle.brake().cylinders();
    double delayS = buildUpS / 2 + cylinders.deadTimeS() + cylinders.lagS();
    for (HauledCars group : consist.trailing()) {
      double share = consist.plannedBrakeShare();
      double releaseS = share * consist.timing(group.distributor()).releaseS();
      double heldN = share * group.count() * group.brakeForceN();
      delayS += releaseS * (heldN < effortN ? heldN / effortN / 2 : 1 - effortN / heldN / 2);
    }
    if (vehicle.supply() != null && vehicle.supply().source() instanceof Supply.Generator set) {
      delayS += set.loadUpS() / 4;
    }
    return delayS + (vehicle.traction().drive() instanceof EngineSpec engine ? engine.lagS() : 0);
  }

  @Override
  public Draw draw(double forceN, double speedMps, boolean live) {
    Supply supply = vehicle.supply();
    DriveSpec drive = vehicle.traction().drive();
    if (supply == null) {
      return new Draw(drives * SteadyDrive.at(drive, 0, forceN / drives, speedMps).inputW(), 0, 0);
    }
    if (!live) {
      return new Draw(0, 0, 0);
    }
    double drivesN = forceN < 0 ? -electricN(supply, -forceN, speedMps) : forceN;
    SteadyDrive.Point point =
        SteadyDrive.at(drive, supply.links().voltageV(), drivesN / drives, speedMps);
    double linksW = Math.max(drives * point.inputW(), -supply.source().receptiveW());
    double powerW =
        supply.auxiliaryW()
            + (linksW > 0 ? linksW / supply.efficiency() : linksW * supply.efficiency());
    if (supply.source() instanceof Supply.Generator set) {
      return new Draw(
          set.fuel().idleW() + powerW / set.fuel().efficiency(), 0, point.motorCurrentA());
    }
    double sourceV =
        supply.source() instanceof Supply.Line line ? line.noLoadV() : supply.links().voltageV();
    return new Draw(
        powerW,
        powerW / Supply.terminalV(sourceV, supply.source().resistanceOhm(), powerW),
        point.motorCurrentA());
  }

  /**
   * The electric brake goes first, on the vehicle's own share of the brake, and fades near rest.
   */
  private double electricN(Supply supply, double brakeN, double speedMps) {
    Traction traction = vehicle.traction();
    if (speedMps < traction.fadeSpeedMps()) {
      return 0;
    }
    double curveN = Math.min(traction.electricBrake().forceN(speedMps), supply.sinkW() / speedMps);
    // Holding a speed is the electric brake's work, as long as it is enough.
    boolean holding =
        brakeN < curveN && brakeN < 0.99 * consist.plannedBrakeShare() * (ownBrakeN + hauledBrakeN);
    return holding ? brakeN : Math.min(curveN, brakeN * ownBrakeN / (ownBrakeN + hauledBrakeN));
  }

  @Override
  public boolean needsLine() {
    Supply supply = vehicle.supply();
    return supply != null && supply.source() instanceof Supply.Line;
  }

  @Override
  public double storedJ() {
    Supply supply = vehicle.supply();
    return supply != null && supply.source() instanceof Supply.Battery battery
        ? Battery.usableJ(battery)
        : Double.POSITIVE_INFINITY;
  }
}
