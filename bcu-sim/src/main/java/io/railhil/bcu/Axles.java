package io.railhil.bcu;

import io.railhil.proto.BcuSensors;
import io.railhil.proto.v1.AxleData;
import io.railhil.proto.v1.BrakeData;
import io.railhil.proto.v1.CarData;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;

/** Each axle's nominal brake data, scaled by its car's weighed load: force to pressure and back. */
final class Axles {
  /**
   * A weighing outside these shares of the nominal mass has failed, and the last good one is kept.
   */
  private static final double MIN_LOAD = 0.48;

  private static final double MAX_LOAD = 2.05;
  private static final double WEIGHING_S = 2;
  private static final double PIPE_APPLIED_BAR = 0.2;
  private static final double REFILL_BAR_PER_S = 0.4;

  final int count;
  final double touchBar;

  /** Each axle's part of the full service brake at its present load, and their sum. */
  final double[] serviceN;

  double fullServiceN;

  private final BrakeData brake;
  private final boolean hauling;
  private final AxleData[] data;
  private final double[] nominalCarKg;
  private final double[] newtonsPerBar;
  private final double[] load;
  private double padShare = 1;
  private double ownReductionBar;
  boolean weighingFailed;

  Axles(VehicleData vehicle) {
    brake = vehicle.getBrake();
    hauling = vehicle.getHauling();
    data = vehicle.getAxlesList().toArray(new AxleData[0]);
    count = data.length;
    touchBar = brake.getTouchBar();
    nominalCarKg = vehicle.getCarsList().stream().mapToDouble(CarData::getMassKg).toArray();
    newtonsPerBar =
        Arrays.stream(data)
            .mapToDouble(axle -> axle.getServiceForceN() / (axle.getServiceBar() - touchBar))
            .toArray();
    serviceN = new double[count];
    load = new double[nominalCarKg.length];
  }

  /**
   * Returns true if the distributors may be filling the cylinders, beyond what the BCU commands.
   */
  boolean indirectMayApply(BcuSensors in) {
    double ownBar =
        Math.max(ownReductionBar, hauling ? in.brake * brake.getFullServiceReductionBar() : 0);
    return in.emergency || in.pipeBar < brake.getPipeBar() - ownBar - PIPE_APPLIED_BAR;
  }

  /** Follows how far the BCU itself has lowered the pipe, which is slow to fill again. */
  void followPipe(double reductionBar, double elapsedS) {
    ownReductionBar = Math.max(reductionBar, ownReductionBar - REFILL_BAR_PER_S * elapsedS);
  }

  /** A car whose sensor has failed is taken to gain and lose load as the others do. */
  void weigh(BcuSensors in, double speedMps, double elapsedS) {
    int sound = 0;
    double gained = 0;
    for (int car = 0; car < load.length; car++) {
      double weighed = weighed(in, car);
      load[car] = load[car] > 0 ? load[car] : Double.isNaN(weighed) ? 1 : weighed;
      if (!Double.isNaN(weighed)) {
        double change = (weighed - load[car]) * elapsedS / (WEIGHING_S + elapsedS);
        load[car] += change;
        gained += change;
        sound++;
      }
    }
    weighingFailed = sound < load.length;
    for (int car = 0; weighingFailed && sound > 0 && car < load.length; car++) {
      if (Double.isNaN(weighed(in, car))) {
        load[car] = Math.max(MIN_LOAD, Math.min(MAX_LOAD, load[car] + gained / sound));
      }
    }
    padShare = Math.max(1 - brake.getPadLossPerMps() * speedMps, 0.1);
    fullServiceN = 0;
    for (int i = 0; i < count; i++) {
      serviceN[i] = data[i].getServiceForceN() * load[data[i].getCar() - 1];
      fullServiceN += serviceN[i];
    }
  }

  /** Returns a car's mass over its nominal one, or NaN if no car could have it. */
  private double weighed(BcuSensors in, int car) {
    double share = brake.getLoadWeighing() ? in.carMassKg[car] / nominalCarKg[car] : 1;
    return share > MIN_LOAD && share < MAX_LOAD ? share : Double.NaN;
  }

  double emergencyN(int axle) {
    double aboveTouchBar = data[axle].getEmergencyBar() - touchBar;
    return padShare * serviceN[axle] * aboveTouchBar / (data[axle].getServiceBar() - touchBar);
  }

  double pressureBar(int axle, double forceN) {
    return Math.min(touchBar + forceN / (newtonsPerBar[axle] * padShare), brake.getMaxBar());
  }

  double forceN(int axle, double pressureBar) {
    return pressureBar > touchBar ? (pressureBar - touchBar) * newtonsPerBar[axle] * padShare : 0;
  }
}
