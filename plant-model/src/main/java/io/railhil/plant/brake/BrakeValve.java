package io.railhil.plant.brake;

import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Lag;
import io.railhil.plant.vehicle.Units;

/**
 * The driver's brake valve. Its set pressure ramps, and it holds the pipe's first cell there. It
 * exhausts freely, but feeds through a choke, q = K √(main² − pipe²) in absolute pressures, which
 * also lets the pipe drain into a main reservoir that has fallen below it.
 */
final class BrakeValve {
  private static final double SERVICE_FALL_BAR_PER_S = 1;
  private static final double EMERGENCY_FALL_BAR_PER_S = 6;
  private static final double RECHARGE_BAR_PER_S = 0.6;
  private static final double CHOKE_L_PER_S = 20;

  private final BrakePipe pipe;
  private final MainReservoir main;
  private final double stepS;
  private double setBar = AirBrake.PIPE_BAR;

  BrakeValve(BrakePipe pipe, MainReservoir main, double stepS) {
    this.pipe = pipe;
    this.main = main;
    this.stepS = stepS;
  }

  void preset(double pipeBar) {
    setBar = pipeBar;
  }

  /** Moves the pipe towards a pressure, or vents it. Returns the air exhausted. */
  double step(double targetBar, boolean venting) {
    double fallBar = (venting ? EMERGENCY_FALL_BAR_PER_S : SERVICE_FALL_BAR_PER_S) * stepS;
    setBar = Lag.ramp(setBar, venting ? 0 : targetBar, RECHARGE_BAR_PER_S * stepS, fallBar);
    double pipeBar = pipe.pressureBar(0);
    double wantedBarL = (setBar - pipeBar) * pipe.cellL;
    double exhaustedBarL = Math.max(0, -wantedBarL);
    double fedBarL =
        Math.min(venting ? 0 : wantedBarL + exhaustedBarL, chokeBarL(Math.min(pipeBar, setBar)));
    main.draw(fedBarL);
    pipe.take(0, exhaustedBarL - fedBarL);
    return exhaustedBarL;
  }

  /** Returns what the choke passes in a step, which is never more than evens out its two sides. */
  private double chokeBarL(double pipeBar) {
    double gapBar = main.pressureBar() - pipeBar;
    double sumBar = main.pressureBar() + pipeBar + 2 * Units.ATMOSPHERE_BAR;
    double evenBarL = Math.abs(gapBar) / (1 / pipe.cellL + 1 / main.volumeL());
    return Math.copySign(
        Math.min(evenBarL, CHOKE_L_PER_S * Math.sqrt(Math.abs(gapBar) * sumBar) * stepS), gapBar);
  }
}
