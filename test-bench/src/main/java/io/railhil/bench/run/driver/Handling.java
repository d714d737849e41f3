package io.railhil.bench.run.driver;

import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.track.Section;
import io.railhil.plant.track.TrainOnRoute;
import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.DistributorTiming;
import io.railhil.plant.vehicle.HauledCars;
import io.railhil.plant.vehicle.Traction;
import io.railhil.plant.vehicle.Units;
import io.railhil.plant.vehicle.Vehicle;
import io.railhil.plant.vehicle.Wheels;

/** What the driver knows of the train: the forces that its levers give, and how soon. */
final class Handling {
  /** The brake lever at which hauled cars' distributors apply, and that at which they release. */
  static final double HAULED_APPLY = 0.17;

  static final double HAULED_RELEASE = 0.1;

  /** The driver aims this far under every limit. */
  static final double MARGIN_MPS = 0.5 / Units.KMH_PER_MPS;

  private static final double PLANNED_MOST = 0.9;
  private static final double FRICTION_RELIED_ON = 0.5;

  /** The shortest times in which controllers are expected to cross the whole range of force. */
  private static final double BRAKE_BUILD_UP_S = 1;

  private static final double TRACTION_BUILD_UP_S = 2;

  private static final double RESERVED_FILL_SHARE = 0.12;
  private static final double STEADY_S = 2;
  private static final double MOST_LOST_LEVER = 0.4;

  final TrainOnRoute train;
  final double hauledFullN;
  final double hauledFillNps;
  final double hauledReleaseNps;

  /**
   * How much sooner than its model says the driver brakes. While cylinders fill, more lever gives
   * no more.
   */
  final double reserveS;

  final double ownRampNps;
  final double ownLagS;

  private final Traction traction;
  private final double serviceN;
  private final double plannedShare;
  private final double tractionRampNps;
  private final Section[] sections;
  private final Response throttle = new Response(0.5);
  private final Response brake = new Response(0.3);
  private final Response dynamicBrake = new Response(0);
  private double gripLever = 1;
  private double lastHauledN;
  private double steadyS;

  /** The part of the lever that hauled cars do not answer, as after a slow application. */
  double lostLever;

  Handling(PlantSetup setup) {
    Vehicle vehicle = setup.vehicle();
    train = new TrainOnRoute(setup.consist().hulls(vehicle), setup.route());
    traction = vehicle.traction();
    plannedShare = setup.consist().plannedBrakeShare();
    sections =
        vehicle.gear() instanceof Wheels
            ? setup.route().sections().toArray(Section[]::new)
            : new Section[0];
    serviceN = vehicle.cars().stream().mapToDouble(car -> car.friction().serviceForceN()).sum();
    double jerkNps = vehicle.control().jerkLimitMps3() * train.inertiaKg();
    ownRampNps = Math.min(jerkNps, serviceN / BRAKE_BUILD_UP_S);
    tractionRampNps = Math.min(jerkNps, traction.effort().peakN() / TRACTION_BUILD_UP_S);
    ownLagS = vehicle.brake().cylinders().deadTimeS() + vehicle.brake().cylinders().lagS();
    double fullN = 0;
    double fillNps = 0;
    double releaseNps = 0;
    for (HauledCars group : setup.consist().trailing()) {
      DistributorTiming timing = setup.consist().timing(group.distributor());
      double groupN = group.count() * group.brakeForceN();
      fullN += groupN;
      fillNps += 0.95 * groupN / timing.fillS();
      releaseNps += 0.9 * groupN / timing.releaseS();
    }
    hauledFullN = fullN;
    hauledFillNps = fillNps;
    hauledReleaseNps = releaseNps;
    double lengthM = setup.consist().lengthM(vehicle);
    reserveS =
        fullN > 0 ? lengthM / AirBrake.PROPAGATION_MPS + RESERVED_FILL_SHARE * fullN / fillNps : 0;
  }

  void learn(Cab cab) {
    learnHauled(cab);
    boolean moving = cab.speedMps > 0;
    boolean oneBrake = cab.brake == 0 || cab.dynamicBrake == 0;
    throttle.learn(moving ? cab.throttle : 0, ratedEffortN(cab.speedMps), cab.tractionN);
    brake.learn(moving && oneBrake ? cab.brake : 0, serviceN, cab.ownBrakeN);
    dynamicBrake.learn(
        moving && cab.dynamicBrake * ratedDynamicN(cab.speedMps) > cab.brake * serviceN
            ? cab.dynamicBrake
            : 0,
        ratedDynamicN(cab.speedMps),
        cab.ownBrakeN);
  }

  private void learnHauled(Cab cab) {
    boolean steady =
        cab.brake >= HAULED_APPLY
            && Math.abs(cab.hauledBrakeN - lastHauledN) < hauledReleaseNps * Driver.PERIOD_S / 2;
    steadyS = steady ? steadyS + Driver.PERIOD_S : 0;
    lastHauledN = cab.hauledBrakeN;
    if (steadyS > STEADY_S) {
      double seen =
          Math.max(0, Math.min(MOST_LOST_LEVER, cab.brake - cab.hauledBrakeN / hauledFullN));
      lostLever += (seen - lostLever) * Driver.PERIOD_S / STEADY_S;
    } else if (cab.brake == 0 && cab.hauledBrakeN < 1) {
      lostLever = 0;
    }
  }

  /** Looks for the worst rail of a stretch, which then bounds the planned brake. */
  void survey(double fromM, double toM) {
    double friction = Double.POSITIVE_INFINITY;
    for (int i = 0; i < sections.length; i++) {
      boolean behind = i + 1 < sections.length && sections[i + 1].startM() <= fromM;
      if (!behind && sections[i].startM() <= toM) {
        friction = Math.min(friction, sections[i].rail().friction());
      }
    }
    double gripN = FRICTION_RELIED_ON * friction * train.massKg() * Units.GRAVITY_MPS2;
    gripLever = gripN / (serviceN + hauledFullN);
  }

  /** Returns the brake lever to plan with. It is higher on a descent. */
  double plannedLever(double frontM) {
    double descent = Math.max(0, -train.trackN(frontM)) / (serviceN + hauledFullN);
    double lever = plannedShare + descent;
    return Math.min(Math.min(lever, PLANNED_MOST), gripLever);
  }

  /** Returns the time from a move of the brake lever to half its force. */
  double brakeDelayS(double lever) {
    double ownS = ownLagS + lever * serviceN / ownRampNps / 2;
    double hauledS = hauledFullN > 0 ? lever * hauledFullN / hauledFillNps / 2 : 0;
    return (ownS * serviceN + hauledS * hauledFullN) / (serviceN + hauledFullN);
  }

  /** Returns the speed still gained after the throttle closes, as traction ramps away. */
  double gainWhilePoweringOffMps(double tractionN) {
    return tractionN * (ownLagS / 2 + tractionN / tractionRampNps / 2) / train.inertiaKg();
  }

  double loadN(double frontM, double speedMps) {
    return train.trackN(frontM) + train.resistanceN(speedMps);
  }

  double effortN(double speedMps) {
    return throttle.ratio * ratedEffortN(speedMps);
  }

  double ownFullN() {
    return brake.ratio * serviceN;
  }

  double dynamicFullN(double speedMps) {
    return dynamicBrake.ratio * ratedDynamicN(speedMps);
  }

  private double ratedEffortN(double speedMps) {
    return traction.effort().forceN(speedMps);
  }

  private double ratedDynamicN(double speedMps) {
    return speedMps > traction.fadeSpeedMps() ? traction.electricBrake().forceN(speedMps) : 0;
  }
}
