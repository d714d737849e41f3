package io.railhil.bench.run.driver;

import io.railhil.plant.vehicle.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Keeps the worst ways in which the driver has not done as it was told, so that none passes in
 * silence.
 */
final class Shortcomings {
  private static final double OVERSPEED_KMH = 0.1;
  private static final double OFF_THE_MARK_M = 0.5;
  private static final double OFF_TIME_S = 3;

  private final double dueS;
  private double overKmh;
  private double overAtM;
  private double beyondM;
  private double lateS;

  /** Takes the time at which it is to arrive, or 0. */
  Shortcomings(double dueS) {
    this.dueS = dueS;
  }

  void drove(Cab cab, double limitMps) {
    double kmh = (cab.speedMps - limitMps) * Units.KMH_PER_MPS;
    overAtM = kmh > overKmh ? cab.frontM : overAtM;
    overKmh = Math.max(overKmh, kmh);
  }

  void stopped(Journey journey, double timeS) {
    beyondM = Math.max(beyondM, journey.errorM);
    lateS = journey.arrived() && dueS > 0 ? timeS - dueS : 0;
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (overKmh > OVERSPEED_KMH) {
      notes.add(
          String.format(
              Locale.ROOT, "The driver was %.1f km/h over the limit at %.0f m.", overKmh, overAtM));
    }
    if (beyondM > OFF_THE_MARK_M) {
      notes.add(String.format(Locale.ROOT, "The driver stopped %.1f m beyond a mark.", beyondM));
    }
    if (Math.abs(lateS) > OFF_TIME_S) {
      notes.add(
          String.format(
              Locale.ROOT,
              "The driver arrived %.0f s %s.",
              Math.abs(lateS),
              lateS > 0 ? "late" : "early"));
    }
    return notes;
  }
}
