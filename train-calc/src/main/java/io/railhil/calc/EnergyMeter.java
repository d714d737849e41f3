package io.railhil.calc;

/** Adds up what a train draws, step by step. */
final class EnergyMeter {
  private final RouteLoad line;
  private double timeS;
  private double regeneratedJ;
  private double lineA2s;
  private double motorA2s;
  private double spentJ;
  double drawnJ;

  /** Where the battery first runs out, or NaN. */
  double flatAtM = Double.NaN;

  EnergyMeter(RouteLoad line) {
    this.line = line;
  }

  void add(Trip.Point from, Trip.Point to) {
    double stepS = to.timeS() - from.timeS();
    boolean live = line.live((from.positionM() + to.positionM()) / 2);
    RollingStock.Draw draw =
        line.stock.draw(to.forceN(), (from.speedMps() + to.speedMps()) / 2, live);
    double leftJ = line.stock.storedJ() - spentJ;
    if (draw.powerW() * stepS > leftJ && Double.isNaN(flatAtM)) {
      flatAtM =
          from.positionM() + (to.positionM() - from.positionM()) * leftJ / (draw.powerW() * stepS);
    }
    spentJ = Math.max(0, spentJ + draw.powerW() * stepS);
    timeS += stepS;
    drawnJ += Math.max(0, draw.powerW()) * stepS;
    regeneratedJ += Math.max(0, -draw.powerW()) * stepS;
    lineA2s += draw.lineCurrentA() * draw.lineCurrentA() * stepS;
    motorA2s += draw.motorCurrentA() * draw.motorCurrentA() * stepS;
  }

  Trip.Energy total() {
    return new Trip.Energy(
        drawnJ, regeneratedJ, Math.sqrt(lineA2s / timeS), Math.sqrt(motorA2s / timeS));
  }
}
