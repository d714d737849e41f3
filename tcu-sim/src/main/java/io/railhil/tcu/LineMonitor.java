package io.railhil.tcu;

import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.SupplyData;

/** The share of full power that the supply's voltage allows. */
final class LineMonitor {
  private static final double FILTER_S = 0.05;

  private final SupplyData supply;
  private final double gain;
  private double voltageV = -1;

  double tractionShare = 1;
  double brakeShare;

  LineMonitor(SupplyData supply, double periodS) {
    this.supply = supply;
    gain = periodS / (FILTER_S + periodS);
  }

  void step(TcuSensors in) {
    if (supply.getConverters() == 0) {
      return;
    }
    boolean live = isLive(in);
    voltageV =
        voltageV < 0 || !live ? in.lineVoltageV : voltageV + gain * (in.lineVoltageV - voltageV);
    double high = Limit.share(voltageV, supply.getMaxV(), supply.getFullUpToV());
    tractionShare = high * Limit.share(voltageV, supply.getMinV(), supply.getFullTractionV());
    brakeShare = high * Limit.share(voltageV, supply.getMinV(), supply.getFullBrakeV());
  }

  boolean isLive(TcuSensors in) {
    return supply.getConverters() == 0 || in.lineVoltageV > supply.getMinV();
  }
}
