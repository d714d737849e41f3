package io.railhil.bench.study.accept.plan;

import static io.railhil.bench.study.accept.plan.CabLever.BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.DIRECTION;
import static io.railhil.bench.study.accept.plan.CabLever.DYNAMIC_BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.EMERGENCY;
import static io.railhil.bench.study.accept.plan.CabLever.INDIRECT_BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.PARKING;
import static io.railhil.bench.study.accept.plan.CabLever.THROTTLE;
import static io.railhil.plant.vehicle.Units.GRAVITY_MPS2;
import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.bench.run.monitor.VehicleFigures;
import io.railhil.plant.fault.FaultKind;
import io.railhil.plant.vehicle.Hull;
import io.railhil.plant.vehicle.Lag;
import io.railhil.plant.vehicle.Traction;
import java.util.Map;

/**
 * About how fast a train will go under sound controllers. A scenario's times are fixed before it
 * runs, so that no controller can shorten its own test, and this is what they are planned by.
 */
final class SpeedEstimate {
  static final double STEP_S = 0.1;
  private static final double HAULED_FILL_S = 4.2;

  private final PlannedTrain train;
  private final double drivenWeightKn;
  private final Map<CabLever, Double> levers;
  private double speedMps;
  private double tractionKn;
  private double brakeKn;
  private double hauledKn;

  /** How many faults are venting the pipe, and how many others are taking all traction away. */
  private int venting;

  private int cutting;

  /** The adhesion that the rail gives. */
  double adhesion = 1;

  /** Follows the levers in a map that its owner changes. */
  SpeedEstimate(PlannedTrain train, Map<CabLever, Double> levers) {
    this.train = train;
    this.levers = levers;
    drivenWeightKn = train.size.drivenKn(train.consist);
    speedMps = train.setting.speedKmh() / KMH_PER_MPS;
  }

  double kmh() {
    return Math.abs(speedMps) * KMH_PER_MPS;
  }

  double forwardKmh() {
    return speedMps * KMH_PER_MPS;
  }

  /** Takes up the beginning or the end of a fault. */
  void follow(FaultKind fault, boolean begins) {
    int change = begins ? 1 : -1;
    switch (fault) {
      case LINK_OUTAGE, TCU_FROZEN, BCU_FROZEN, BCU_LOSS, PIPE_RUPTURE -> venting += change;
      case BUS_OUTAGE, GENERATOR_LOSS, FLAT_BATTERY, LEVITATION_LOSS -> cutting += change;
      default -> {}
    }
  }

  private double lever(CabLever name) {
    return levers.getOrDefault(name, 0.0);
  }

  void step() {
    VehicleFigures size = train.size;
    Traction traction = size.vehicle.traction();
    double air = venting > 0 ? 1 : Math.max(lever(EMERGENCY), lever(INDIRECT_BRAKE));
    double drivenKn = adhesion * drivenWeightKn;
    double askedKn =
        Math.max(
            Math.max(lever(BRAKE) * train.serviceKn, air * size.emergencyKn()),
            Math.min(
                drivenKn, lever(DYNAMIC_BRAKE) * traction.electricBrake().forceN(speedMps) / 1e3));
    boolean cut = askedKn + lever(PARKING) + cutting > 0;
    double pullKn =
        cut
            ? 0
            : Math.min(
                drivenKn,
                Math.min(1, lever(THROTTLE) * train.loadShare())
                    * traction.effort().forceN(speedMps)
                    / 1e3);
    tractionKn += (pullKn - tractionKn) * STEP_S / (cut ? 0.4 : train.tractionS / 4.5);
    brakeKn +=
        (Math.min(askedKn, adhesion * size.massT * GRAVITY_MPS2) - brakeKn)
            * STEP_S
            / (size.brakeS / 2.5);
    double fullKn = train.hauledKn;
    hauledKn =
        Lag.ramp(
            hauledKn,
            Math.max(air, lever(BRAKE)) * fullKn,
            fullKn * STEP_S / HAULED_FILL_S,
            fullKn * STEP_S / Math.max(1, train.hauledReleaseS));
    double resistKn =
        brakeKn
            + Math.min(hauledKn, adhesion * (train.massT - size.massT) * GRAVITY_MPS2)
            + lever(PARKING) * size.vehicle.brake().parkingForceN() / 1e3;
    for (Hull hull : train.hulls) {
      resistKn += hull.resistance().forceN(hull.massKg(), speedMps) / 1e3;
    }
    if (speedMps == 0 && pullKn == 0) {
      return;
    }
    double freeMps =
        speedMps + (lever(DIRECTION) * tractionKn - train.slopeKn()) / train.inertiaT * STEP_S;
    double leftMps = Math.abs(freeMps) - resistKn / train.inertiaT * STEP_S;
    speedMps = leftMps > 0 && freeMps * speedMps >= 0 ? Math.copySign(leftMps, freeMps) : 0;
  }
}
