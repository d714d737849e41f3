package io.railhil.plant.brake;

import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Units;
import java.util.Arrays;

/**
 * The brake pipe, as cells of air at one temperature. With bore area A and diameter D, absolute
 * pressure p, and a flow q in bar litres a second, whose speed is u = q/(A p):
 *
 * <pre>
 *   A ∂p/∂t = −∂q/∂x      ∂q/∂t = −A c² ∂p/∂x − (λ + f |u|/(2 D)) q
 * </pre>
 *
 * So a change runs down the train at c, and friction holds back the air that must follow it. Cells
 * would pass a trace of each change on at once, so still air begins to flow only when the wave has
 * had time to cross its cell.
 */
final class BrakePipe {
  static final double L_PER_M = 0.8;

  /** A wave crosses a cell of this length in a whole number of steps. */
  private static final double CELL_M = 21.2;

  private static final double BORE_M = 0.032;

  /** Darcy's f, with hoses and cocks, and the λ that remains in a slow flow. */
  private static final double FRICTION_FACTOR = 0.03;

  private static final double LAMINAR_PER_S = 0.5;

  /** Both ends of a burst pipe blow at this share of c. */
  private static final double CHOKED_SHARE = 0.6;

  /** Air is still below this flow, and until its cells differ by this pressure. */
  private static final double NO_FLOW = 1e-5;

  private static final double STILL_BAR = 1e-5;

  final double cellL;
  private final double cellM;
  private final double stepS;
  private final double[] pressureBar;
  private final double[] flow;
  private final int[] stirredSteps;
  private final long crossingSteps;

  BrakePipe(double lengthM, double stepS) {
    this.stepS = stepS;
    pressureBar = new double[(int) Math.max(1, Math.round(lengthM / CELL_M))];
    flow = new double[pressureBar.length - 1];
    cellM = lengthM / pressureBar.length;
    cellL = L_PER_M * cellM;
    stirredSteps = new int[flow.length];
    crossingSteps = Math.round(cellM / AirBrake.PROPAGATION_MPS / stepS);
    preset(AirBrake.PIPE_BAR);
  }

  int cellAt(double distanceM) {
    return (int) Math.min(pressureBar.length - 1, distanceM / cellM);
  }

  void preset(double presetBar) {
    Arrays.fill(pressureBar, presetBar);
  }

  /** Lets the air flow between the cells for one step. */
  void step() {
    double push = stepS * L_PER_M * AirBrake.PROPAGATION_MPS * AirBrake.PROPAGATION_MPS / cellM;
    for (int i = 0; i < flow.length; i++) {
      if (flow[i] == 0) {
        stirredSteps[i] =
            Math.abs(pressureBar[i] - pressureBar[i + 1]) > STILL_BAR ? stirredSteps[i] + 1 : 0;
        if (stirredSteps[i] < crossingSteps) {
          continue;
        }
      }
      double absoluteBar = Units.ATMOSPHERE_BAR + (pressureBar(i) + pressureBar(i + 1)) / 2;
      double speedMps = Math.abs(flow[i]) / (L_PER_M * absoluteBar);
      double dragPerS = LAMINAR_PER_S + FRICTION_FACTOR * speedMps / (2 * BORE_M);
      double next =
          (flow[i] + push * (pressureBar[i] - pressureBar[i + 1])) / (1 + stepS * dragPerS);
      boolean still =
          Math.abs(next) < NO_FLOW && Math.abs(pressureBar[i] - pressureBar[i + 1]) <= STILL_BAR;
      flow[i] = still ? 0 : next;
    }
    for (int i = 0; i < flow.length; i++) {
      take(i, flow[i] * stepS);
      take(i + 1, -flow[i] * stepS);
    }
  }

  /** Takes air out of a cell, or puts it in if the amount is negative. */
  void take(int cell, double barL) {
    pressureBar[cell] -= barL / cellL;
  }

  /** Lets a burst cell blow off for one step, and returns the air lost. */
  double blowOff(int cell) {
    double chokedLps = 2 * CHOKED_SHARE * L_PER_M * AirBrake.PROPAGATION_MPS;
    double lostBarL =
        Math.min(
            pressureBar[cell] * cellL,
            chokedLps * (pressureBar[cell] + Units.ATMOSPHERE_BAR) * stepS);
    take(cell, lostBarL);
    return lostBarL;
  }

  double pressureBar(int cell) {
    return pressureBar[cell] > 0 ? pressureBar[cell] : 0;
  }

  double storedBarL() {
    double sumBar = 0;
    for (double bar : pressureBar) {
      sumBar += bar;
    }
    return sumBar * cellL;
  }
}
