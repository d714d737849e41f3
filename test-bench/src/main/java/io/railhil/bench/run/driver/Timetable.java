package io.railhil.bench.run.driver;

import io.railhil.plant.setup.PlantSetup;

/**
 * Spends spare time on coasting. At each departure the time left is shared among the remaining legs
 * in proportion to their flat-out times. The driver then powers until coasting would arrive on
 * time, and powers again if it turns out that it would not.
 */
final class Timetable {
  /** A coasting train is not left to fall under this share of the leg's mean speed. */
  private static final double FLOOR_SHARE = 0.7;

  private static final double LATE_S = 1;
  private static final double EARLY_S = 1;
  private static final double PLANNING_RESERVE = 1.03;
  private static final int HALVINGS = 12;

  private final Handling handling;
  private final Journey journey;
  private final Leg leg;
  private final double arrivalS;
  private final double topMps;
  private final double[] flatOutS;
  private double dueS;
  private double floorMps;

  double ceilingMps;
  private boolean coasting;

  Timetable(Handling handling, Journey journey, PlantSetup setup, double arrivalS, double topMps) {
    this.handling = handling;
    this.journey = journey;
    this.arrivalS = arrivalS;
    this.topMps = topMps;
    leg = new Leg(handling);
    flatOutS = new double[journey.stops.size()];
    double fromM = setup.initialPositionM();
    for (int i = 0; i < flatOutS.length; i++) {
      double markM = journey.stops.get(i).positionM();
      handling.survey(fromM, markM);
      leg.lay(fromM, markM);
      flatOutS[i] = leg.timeS(fromM, i == 0 ? setup.initialSpeedMps() : 0, topMps, topMps);
      fromM = markM;
    }
  }

  /** Plans the leg that starts now. */
  void depart(double timeS, Cab cab) {
    int first = journey.made();
    double runningS = arrivalS - timeS;
    double neededS = 0;
    for (int i = first; i < flatOutS.length; i++) {
      neededS += flatOutS[i];
      runningS -= i + 1 < flatOutS.length ? journey.stops.get(i).dwellS() : 0;
    }
    double allowedS = runningS > neededS ? flatOutS[first] * runningS / neededS : 0;
    dueS = timeS + allowedS;
    coasting = false;
    ceilingMps = topMps;
    if (allowedS > 0) {
      leg.lay(cab.frontM, journey.markM());
      floorMps = FLOOR_SHARE * (journey.markM() - cab.frontM) / allowedS;
      capSpeed(cab, allowedS * PLANNING_RESERVE);
    }
  }

  /** Lowers the ceiling if coasting all the way would still be too quick, as it can downhill. */
  private void capSpeed(Cab cab, double wantedS) {
    double lowMps = floorMps;
    for (int i = 0; i < HALVINGS; i++) {
      double middleMps = (lowMps + ceilingMps) / 2;
      if (leg.timeS(cab.frontM, cab.speedMps, floorMps, middleMps) >= wantedS) {
        lowMps = middleMps;
      } else {
        ceilingMps = middleMps;
      }
    }
  }

  /** Decides whether to coast, and returns the speed under which to power. */
  double floorMps(double timeS, Cab cab) {
    double gainMps = handling.gainWhilePoweringOffMps(cab.tractionN);
    double deadlineS = dueS + (coasting ? LATE_S : 0);
    double expectedS = timeS + leg.timeS(cab.frontM, cab.speedMps + gainMps, floorMps, ceilingMps);
    coasting = timeS < deadlineS && expectedS <= deadlineS;
    boolean lastLeg = journey.made() + 1 == flatOutS.length;
    if (lastLeg && expectedS < dueS - EARLY_S) {
      // No later leg can use up what this one gains.
      floorMps = Math.min(floorMps, FLOOR_SHARE * (journey.markM() - cab.frontM) / (dueS - timeS));
      capSpeed(cab, dueS - timeS);
    } else if (expectedS > dueS + LATE_S && cab.speedMps > ceilingMps - Handling.MARGIN_MPS) {
      ceilingMps = Math.min(topMps, ceilingMps + Handling.MARGIN_MPS);
    }
    return coasting ? floorMps : ceilingMps;
  }
}
