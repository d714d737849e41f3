package io.railhil.bench.run.driver;

/**
 * Holds a speed with F = M (target − v) / τ + load.
 *
 * <p>Hauled cars' brakes are slow and have a dead band. So on a descent the electric brake works
 * first, and once it needs their help it does the fine control.
 */
final class Cruise {
  private static final double RESPONSE_S = 3;
  private static final double DYNAMIC_RELIED_ON = 0.8;

  private final Handling handling;
  private final Cab cab;

  Cruise(Handling handling, Cab cab) {
    this.handling = handling;
    this.cab = cab;
  }

  /** Powers up to the floor, brakes down to the ceiling, and coasts between them. */
  void keepBetween(double floorMps, double ceilingMps) {
    double speedMps = cab.speedMps;
    double gainNsPerM = handling.train.inertiaKg() / RESPONSE_S;
    double loadN = handling.loadN(cab.frontM + speedMps * handling.ownLagS, speedMps);
    double leastN = gainNsPerM * (floorMps - speedMps) + loadN;
    double mostN = gainNsPerM * (ceilingMps - speedMps) + loadN;
    double throttle = (leastN + cab.hauledBrakeN) / handling.effortN(speedMps);
    if (handling.hauledFullN == 0) {
      cab.set(throttle, -mostN / handling.ownFullN(), 0);
      return;
    }
    double aheadM = cab.frontM + speedMps * handling.brakeDelayS(1);
    double soonN = mostN + Math.min(0, handling.loadN(aheadM, speedMps) - loadN);
    double dynamicN = handling.dynamicFullN(speedMps);
    double air = airLever(-soonN, DYNAMIC_RELIED_ON * dynamicN);
    double dynamic = dynamicN > 0 ? (-mostN - cab.hauledBrakeN) / dynamicN : 0;
    cab.set(air > 0 ? 0 : throttle, air, dynamic);
  }

  private double airLever(double neededN, double dynamicN) {
    if (neededN <= dynamicN) {
      return 0;
    }
    double ownN = handling.ownFullN();
    if (neededN < Handling.HAULED_RELEASE * ownN) {
      return neededN / ownN;
    }
    double hauledN = handling.hauledFullN;
    double askedN = neededN + handling.lostLever * hauledN;
    double lever = Math.min((askedN - dynamicN) / hauledN, askedN / (hauledN + ownN));
    return Math.max(lever, Handling.HAULED_APPLY);
  }
}
