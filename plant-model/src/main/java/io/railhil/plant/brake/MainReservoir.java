package io.railhil.plant.brake;

import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Units;

/** The main reservoir. Its compressor runs from 85 % of full pressure until it is full again. */
public final class MainReservoir {

  private static final double CUT_IN_SHARE = 0.85;

  private final AirBrake.Air spec;
  private final double barPerStep;
  private final double leakBarLPerStep;
  private int failures;
  private long leakLPerMin;
  private double pressureBar;
  private boolean compressing;
  private double usedBarL;

  /** What cylinders and leaks have had, less what the compressor has given. */
  private double spentBarL;

  MainReservoir(AirBrake.Air spec, double stepS) {
    this.spec = spec;
    leakBarLPerStep = Units.ATMOSPHERE_BAR * stepS / 60 / spec.reservoirBar();
    pressureBar = spec.reservoirBar();
    barPerStep = spec.compressorLps() * Units.ATMOSPHERE_BAR * stepS / spec.reservoirL();
  }

  public void failCompressor(boolean failed) {
    failures += failed ? 1 : -1;
  }

  /** Opens a leak, given as its flow of free air at full pressure; or closes it, if negative. */
  public void leak(long litresPerMin) {
    leakLPerMin += litresPerMin;
  }

  /** Advances one step in which the cylinders took the given air. */
  void step(double cylindersBarL) {
    double wantedBarL = cylindersBarL + leakLPerMin * leakBarLPerStep * pressureBar;
    if (wantedBarL > 0) {
      double drawnBarL = Math.min(wantedBarL, pressureBar * spec.reservoirL());
      draw(drawnBarL);
      spentBarL += drawnBarL;
    }
    compressing = pressureBar < spec.reservoirBar() * (compressing ? 1 : CUT_IN_SHARE);
    if (compressing && failures == 0) {
      pressureBar += barPerStep;
      spentBarL -= barPerStep * spec.reservoirL();
    }
  }

  /** Gives air, or takes it back if the amount is negative. */
  void draw(double barL) {
    usedBarL += Math.max(0, barL);
    pressureBar = Math.max(0, pressureBar - barL / spec.reservoirL());
  }

  double volumeL() {
    return spec.reservoirL();
  }

  /** Returns the air that it holds and has spent, apart from what the pipe has had. */
  double accountedBarL() {
    return pressureBar * spec.reservoirL() + spentBarL;
  }

  public double pressureBar() {
    return pressureBar;
  }

  /** Returns the air drawn so far, in litres of free air. */
  public double usedL() {
    return usedBarL / Units.ATMOSPHERE_BAR;
  }
}
