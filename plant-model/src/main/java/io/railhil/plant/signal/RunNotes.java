package io.railhil.plant.signal;

import io.railhil.plant.assembly.Machinery;
import io.railhil.plant.cab.Levers;
import io.railhil.plant.drive.Shortfall;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Watches a run for what its user should be told even if no check asks. */
public final class RunNotes {
  private static final double ROLLBACK_WORTH_TELLING_M = 0.1;
  private static final double STALL_WORTH_TELLING_S = 20;
  private static final double RELEASING_SHARE_PER_S = 0.01;

  private final Machinery plant;
  private final double stepS;
  private double stalledS;
  private double brakeN;
  private double stalledAtM = Double.NaN;
  private double rollbackM;
  private double worstRollbackM;
  private double safeStateFromS = Double.NaN;

  public RunNotes(Machinery plant, double stepS) {
    this.plant = plant;
    this.stepS = stepS;
  }

  public void step(long count, boolean safeState) {
    Levers levers = plant.levers;
    double onwardMps = plant.train.speedMps() * levers.direction;
    boolean powering = levers.throttle > 0 && levers.direction != 0 && !levers.braking();
    stalledS = powering && onwardMps <= 0 && !brakesReleasing() ? stalledS + stepS : 0;
    if (stalledS > STALL_WORTH_TELLING_S && Double.isNaN(stalledAtM)) {
      stalledAtM = plant.train.positionM();
    }
    if (onwardMps < 0) {
      rollbackM -= onwardMps * stepS;
      worstRollbackM = Math.max(worstRollbackM, rollbackM);
    } else if (onwardMps > 0) {
      rollbackM = 0;
    }
    if (safeState && Double.isNaN(safeStateFromS)) {
      safeStateFromS = count * stepS;
    }
  }

  /** Goods brakes take most of a minute to release, and waiting for them is no stall. */
  private boolean brakesReleasing() {
    double beforeN = brakeN;
    brakeN = plant.brake.forceN();
    return beforeN - brakeN > RELEASING_SHARE_PER_S * stepS * beforeN;
  }

  public List<String> notes() {
    List<String> notes = new ArrayList<>(Shortfall.of(plant.vehicle));
    if (plant.supply.inNeutralSection() && plant.train.speedMps() == 0) {
      notes.add(
          String.format(
              Locale.ROOT,
              "The train is stranded in a neutral section at %.0f m.",
              plant.train.positionM()));
    } else if (!Double.isNaN(stalledAtM)) {
      notes.add(
          String.format(
              Locale.ROOT,
              "The train stalled at %.0f m: with the throttle open, it made no headway.",
              stalledAtM));
    }
    if (worstRollbackM > ROLLBACK_WORTH_TELLING_M) {
      notes.add(
          String.format(
              Locale.ROOT,
              "The train rolled %.2f m against the selected direction.",
              worstRollbackM));
    }
    if (!Double.isNaN(safeStateFromS)) {
      notes.add(
          String.format(
              Locale.ROOT,
              "A controller fell silent, and at %.3f s the vehicle went to its safe state.",
              safeStateFromS));
    }
    return notes;
  }
}
