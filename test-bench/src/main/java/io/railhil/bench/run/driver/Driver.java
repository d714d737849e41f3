package io.railhil.bench.run.driver;

import io.railhil.plant.Plant;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.signal.Signal;
import io.railhil.plant.track.SpeedLimits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Drives a train along its route. It knows the train and the line and feels the true motion, but
 * acts only through the levers, so the controllers under test do all the work. The loop's thread
 * owns it, and it allocates nothing.
 */
public final class Driver {
  /** The time between two decisions. */
  static final double PERIOD_S = 0.1;

  /** Starting this near to a mark, the driver only draws up to it. */
  private static final double DRAWING_UP_M = 5;

  private static final double DRAWING_UP_MPS = 0.5;
  private static final double STANDING_LEVER = 0.5;

  private final Cab cab;
  private final Handling handling;
  private final Journey journey;
  private final Cruise cruise;
  private final Braking braking;
  private final @Nullable Timetable timetable;
  private final double topMps;
  private final Shortcomings shortcomings;
  private long decisions;
  private boolean underWay;
  private boolean drawingUp;

  public Driver(Orders orders, PlantSetup setup, Plant plant) {
    cab = new Cab(plant, setup.vehicle().axleCount());
    handling = new Handling(setup);
    journey = new Journey(setup);
    cruise = new Cruise(handling, cab);
    shortcomings = new Shortcomings(orders.arrivalS());
    braking = new Braking(handling, cab);
    topMps =
        Double.isFinite(orders.holdMps())
            ? orders.holdMps()
            : setup.consist().topSpeedMps(setup.vehicle()) - Handling.MARGIN_MPS;
    timetable =
        orders.arrivalS() > 0
            ? new Timetable(handling, journey, setup, orders.arrivalS(), topMps)
            : null;
  }

  /** Returns the signals by which checks can judge the journey. */
  public List<Signal> signals() {
    return journey.signals();
  }

  /** Returns the ways in which it has not done as it was told. */
  public List<String> notes() {
    return shortcomings.notes();
  }

  /** Works the levers if a decision is due. Call it at every step. */
  public void step(double timeS) {
    if (timeS + 1e-9 < decisions * PERIOD_S) {
      return;
    }
    cab.read();
    handling.learn(cab);
    boolean startsAtRest = decisions++ == 0 && cab.speedMps == 0;
    if (underWay && journey.stopsNow(timeS, cab.frontM, cab.speedMps)) {
      underWay = false;
      shortcomings.stopped(journey, timeS);
    }
    if (startsAtRest || journey.waiting(timeS)) {
      cab.set(0, Math.max(STANDING_LEVER, handling.plannedLever(cab.frontM)), 0);
      return;
    }
    if (!underWay) {
      depart(timeS);
    }
    drive(timeS);
  }

  private void depart(double timeS) {
    underWay = true;
    drawingUp = false;
    braking.reset();
    handling.survey(cab.frontM, journey.markM());
    if (timetable != null) {
      timetable.depart(timeS, cab);
    }
  }

  private void drive(double timeS) {
    double lever = braking.lever(journey.markM());
    SpeedLimits limits = handling.train.limits();
    double soonM = cab.frontM + Math.max(0, cab.speedMps) * Driver.PERIOD_S;
    double ceilingMps = Math.min(topMps, limits.lowestMps(cab.frontM, soonM) - Handling.MARGIN_MPS);
    shortcomings.drove(cab, limits.lowestMps(cab.frontM, cab.frontM));
    double floorMps = ceilingMps;
    drawingUp |= cab.speedMps == 0 && journey.markM() - cab.frontM < DRAWING_UP_M;
    if (drawingUp) {
      floorMps = Math.min(floorMps, DRAWING_UP_MPS);
    } else if (timetable != null) {
      floorMps = Math.min(floorMps, timetable.floorMps(timeS, cab));
      ceilingMps = Math.min(ceilingMps, timetable.ceilingMps);
    }
    cruise.keepBetween(floorMps, ceilingMps);
    if (lever > cab.brake) {
      cab.set(0, lever, 0);
    }
  }
}
