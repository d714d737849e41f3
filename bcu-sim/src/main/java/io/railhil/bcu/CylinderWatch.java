package io.railhil.bcu;

import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.v1.BrakeData;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;

/**
 * Compares each cylinder's pressure with what its command should have made of it.
 *
 * <p>A valve, a leak and a sensor look alike, so it takes the safe side: an axle counts for the
 * lower of the two pressures, and one that stays low no longer counts in the blend.
 */
final class CylinderWatch {
  private static final double TOLERANCE_BAR = 0.3;
  private static final double CONFIRM_S = 0.5;

  private final double confirmS;
  private final double lagS;

  /** One lag stands for the dead time too, and is off by this share of the change still to come. */
  private final double modelDoubt;

  private final double[] expectedBar;
  private final double[] wrongS;

  /** No sound cylinder is above this, however its valve lags. */
  private final double[] ceilingBar;

  /** What each sensor was last found to read too much. */
  private final double[] falseBar;

  /** The share of its commanded force that each axle is thought to give. */
  final double[] health;

  /** The force that the cylinders read beyond what they were asked for. */
  double falseN;

  CylinderWatch(VehicleData vehicle) {
    BrakeData brake = vehicle.getBrake();
    lagS = (double) brake.getLagS() + brake.getDeadTimeS();
    modelDoubt = brake.getDeadTimeS() / lagS / 2;
    confirmS = CONFIRM_S + 2 * lagS;
    expectedBar = new double[vehicle.getAxlesCount()];
    Arrays.fill(expectedBar, Double.NaN);
    wrongS = new double[expectedBar.length];
    ceilingBar = new double[expectedBar.length];
    falseBar = new double[expectedBar.length];
    health = new double[expectedBar.length];
    Arrays.fill(health, 1);
  }

  /** Runs one cycle on the last command, and returns the friction force that can be relied on. */
  double step(BcuSensors in, BcuCommand last, Axles axles, SlideProtection slide, double elapsedS) {
    double frictionN = 0;
    falseN = 0;
    for (int i = 0; i < expectedBar.length; i++) {
      double measuredBar = in.cylinderBar[i];
      if (Double.isNaN(expectedBar[i]) || slide.acting(i) || axles.indirectMayApply(in)) {
        expectedBar[i] = measuredBar - falseBar[i];
        ceilingBar[i] = expectedBar[i];
        // Whatever fills it, a cylinder that has its pressure need not be made up for. Nor need
        // one that has as much as the rail can take.
        boolean enough = slide.acting(i) && expectedBar[i] > axles.touchBar + 2 * TOLERANCE_BAR;
        health[i] = enough || measuredBar > last.cylinderBar[i] - TOLERANCE_BAR ? 1 : health[i];
      } else {
        double askedBar = last.cylinderBar[i];
        expectedBar[i] = follow(expectedBar[i], askedBar, lagS, elapsedS);
        ceilingBar[i] = Math.max(askedBar, follow(ceilingBar[i], askedBar, 2 * lagS, elapsedS));
        judge(i, measuredBar, Math.abs(askedBar - expectedBar[i]), axles, elapsedS);
        boolean unexplained = wrongS[i] > confirmS && !slide.distributorsMayAct();
        falseBar[i] =
            unexplained
                ? Math.max(0, measuredBar - ceilingBar[i])
                : Math.min(falseBar[i], Math.max(0, measuredBar - ceilingBar[i]));
      }
      boolean doubted = measuredBar > ceilingBar[i] + (wrongS[i] > confirmS ? 0 : TOLERANCE_BAR);
      double reliedN =
          axles.forceN(i, doubted ? Math.min(measuredBar, expectedBar[i]) : measuredBar);
      frictionN += reliedN;
      falseN += axles.forceN(i, measuredBar) - reliedN;
    }
    return frictionN;
  }

  private static double follow(double bar, double askedBar, double lagS, double elapsedS) {
    double gapBar = askedBar - bar;
    return bar + (Math.abs(gapBar) < 1e-9 ? gapBar : gapBar * elapsedS / (lagS + elapsedS));
  }

  private void judge(int axle, double measuredBar, double comingBar, Axles axles, double elapsedS) {
    double shortBar = expectedBar[axle] - measuredBar;
    if (Math.abs(shortBar) > TOLERANCE_BAR + modelDoubt * comingBar) {
      wrongS[axle] = Math.min(wrongS[axle] + elapsedS, 2 * confirmS);
    } else if (wrongS[axle] <= confirmS
        || expectedBar[axle] > axles.touchBar + 2 * TOLERANCE_BAR
        || health[axle] == 1) {
      wrongS[axle] = Math.max(0, wrongS[axle] - elapsedS / 2);
    }

    if (wrongS[axle] <= confirmS) {
      health[axle] = 1;
    } else if (expectedBar[axle] > axles.touchBar + TOLERANCE_BAR) {
      double share = axles.forceN(axle, measuredBar) / axles.forceN(axle, expectedBar[axle]);
      health[axle] = Math.max(1e-3, Math.min(1, share));
    }
  }

  /**
   * Forgets which axles were weak, since only an application can show that they have been mended.
   */
  void retryWeak() {
    for (int i = 0; i < health.length; i++) {
      wrongS[i] = health[i] < 1 ? 0 : wrongS[i];
      health[i] = 1;
    }
  }

  boolean failed() {
    for (double timeS : wrongS) {
      if (timeS > confirmS) {
        return true;
      }
    }
    return false;
  }
}
