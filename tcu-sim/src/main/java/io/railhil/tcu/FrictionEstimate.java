package io.railhil.tcu;

import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;

/** The friction brake's force, from cylinder pressure and the nominal brake data. */
final class FrictionEstimate {
  /** A train that has been pulled at this speed for this long has let its brake go. */
  private static final double UNDER_WAY_MPS = 1;

  private static final double RELEASED_AFTER_S = 1.5;

  private final double touchBar;
  private final double padLossPerMps;
  private final double[] newtonsPerBar;
  private final int[] driveOfAxle;

  /** The force on each drive's axles. */
  final double[] driveN;

  final double[] axleN;
  double totalN;
  private double pulledS;

  FrictionEstimate(VehicleData vehicle) {
    touchBar = vehicle.getBrake().getTouchBar();
    padLossPerMps = vehicle.getBrake().getPadLossPerMps();
    newtonsPerBar =
        vehicle.getAxlesList().stream()
            .mapToDouble(axle -> axle.getServiceForceN() / (axle.getServiceBar() - touchBar))
            .toArray();
    driveOfAxle = vehicle.getAxlesList().stream().mapToInt(axle -> axle.getDrive() - 1).toArray();
    axleN = new double[driveOfAxle.length];
    driveN = new double[vehicle.getDrive().getConverterCount()];
  }

  /**
   * Returns the mean pressure without the highest, or 0 if most cylinders are empty. A pressure
   * above that under power may be a false one, which would hide its axle's slip.
   */
  private double commonBar(TcuSensors in) {
    int empty = 0;
    double sumBar = 0;
    double highestBar = 0;
    for (float bar : in.cylinderBar) {
      empty += bar <= touchBar ? 1 : 0;
      sumBar += bar;
      highestBar = Math.max(highestBar, bar);
    }
    return 2 * empty >= axleN.length ? 0 : (sumBar - highestBar) / (axleN.length - 1);
  }

  void step(TcuSensors in, double speedMps, boolean pulling, double elapsedS) {
    Arrays.fill(driveN, 0);
    Arrays.fill(axleN, 0);
    totalN = 0;
    pulledS = pulling && speedMps * in.direction > UNDER_WAY_MPS ? pulledS + elapsedS : 0;
    double mostBar = Double.MAX_VALUE;
    if (in.throttle > 0 && in.brake == 0) {
      mostBar = pulledS > RELEASED_AFTER_S ? 0 : commonBar(in);
    }
    double padShare = 1 - padLossPerMps * Math.abs(speedMps);
    for (int i = 0; i < newtonsPerBar.length; i++) {
      double bar = Math.min(in.cylinderBar[i], mostBar);
      if (bar > touchBar) {
        double forceN = (bar - touchBar) * newtonsPerBar[i] * padShare;
        axleN[i] = forceN;
        totalN += forceN;
        if (driveOfAxle[i] >= 0) {
          driveN[driveOfAxle[i]] += forceN;
        }
      }
    }
  }
}
