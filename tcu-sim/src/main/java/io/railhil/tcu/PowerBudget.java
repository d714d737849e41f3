package io.railhil.tcu;

import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.SupplyData;

/**
 * The power at the rim that a generator can feed, and that the supply and the brake resistors can
 * take. The supply gets regenerated power first. What it takes shows once a link rises to the
 * resistors or the chopper, and that then holds until the brake is released.
 */
final class PowerBudget {
  private static final double AT_CLAMP_SHARE = 0.99;
  private static final double AT_RESISTOR_SHARE = 0.998;

  /** The resistors' power falls to nothing between these distances from their limit. */
  private static final double RESISTOR_FULL_K = 50;

  private static final double RESISTOR_NONE_K = 20;
  private static final double GENERATOR_SHARE = 0.99;
  private static final double SAGGING_SHARE = 0.85;
  private static final double LOSS_FILTER_S = 0.3;

  private final SupplyData supply;
  private final boolean generator;
  private final double saturatedV;
  private final double lossGain;
  private double receptiveW = Double.POSITIVE_INFINITY;
  private double lossW;
  double tractionW = Double.POSITIVE_INFINITY;
  double brakeW;
  boolean resistorHot;

  PowerBudget(SupplyData supply, double periodS) {
    this.supply = supply;
    generator = supply.getGeneratorPowerW() > 0;
    saturatedV =
        supply.getResistorPowerW() > 0
            ? AT_RESISTOR_SHARE * supply.getResistorV()
            : AT_CLAMP_SHARE * supply.getDcLinkClampV();
    lossGain = periodS / (LOSS_FILTER_S + periodS);
  }

  /**
   * Runs one cycle, given the power that the drives give at the rim.
   *
   * @param serving the share of the drives in service. Each has only its own part of a generator,
   *     and must pay its losses from that.
   */
  void step(
      TcuSensors in,
      boolean brakeAsked,
      boolean regenerating,
      boolean live,
      double rimW,
      double serving) {
    if (generator) {
      lossW += lossGain * (in.converterPowerW - Math.max(0, rimW) - lossW);
      lossW = lossW > 1 ? lossW : 0;
      tractionW =
          unsagged(in)
              * Math.max(
                  0, GENERATOR_SHARE * in.generatorPowerW - (serving > 0 ? lossW / serving : 0));
      receptiveW = 0;
    } else if (!brakeAsked) {
      receptiveW = Double.POSITIVE_INFINITY;
    } else if (regenerating && (!live || saturated(in))) {
      receptiveW = Math.max(0, -in.converterPowerW);
    }
    double maxC = supply.getResistorMaxC();
    double share =
        maxC > 0
            ? Limit.share(in.resistorTemperatureC, maxC - RESISTOR_NONE_K, maxC - RESISTOR_FULL_K)
            : 1;
    resistorHot = share < 1;
    brakeW = receptiveW + share * supply.getResistorPowerW();
  }

  /** An overloaded generator lets the links collapse, so the power is cut as they begin to sag. */
  private double unsagged(TcuSensors in) {
    double highestV = 0;
    for (float linkV : in.dcLinkV) {
      highestV = Math.max(highestV, linkV);
    }
    return Math.min(1, highestV / (SAGGING_SHARE * supply.getDcLinkV()));
  }

  private boolean saturated(TcuSensors in) {
    for (float linkV : in.dcLinkV) {
      if (linkV > saturatedV) {
        return true;
      }
    }
    return false;
  }

  /** Returns true while a line or a battery takes less than it was offered. */
  boolean refused() {
    return !generator && Double.isFinite(receptiveW);
  }
}
