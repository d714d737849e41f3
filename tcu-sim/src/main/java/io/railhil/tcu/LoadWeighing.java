package io.railhil.tcu;

import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.CarData;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;

/**
 * The vehicle's mass over its nominal one. A car whose sensor has failed is loaded as the others.
 */
final class LoadWeighing {
  /** A weighing outside these shares of the nominal mass has failed. */
  private static final double MIN_LOAD = 0.48;

  private static final double MAX_LOAD = 2.05;
  private static final double WEIGHING_S = 1;

  private final double[] nominalKg;
  private final double meanKg;
  private boolean begun;

  /** It stays 1 on a vehicle whose traction does not follow the load. */
  double share = 1;

  LoadWeighing(VehicleData vehicle) {
    nominalKg = vehicle.getCarsList().stream().mapToDouble(CarData::getMassKg).toArray();
    meanKg = Arrays.stream(nominalKg).average().orElseThrow();
  }

  void step(TcuSensors in, double elapsedS) {
    int sound = 0;
    double loadKg = 0;
    for (int car = 0; car < in.carMassKg.length; car++) {
      double weighed = in.carMassKg[car] / nominalKg[car];
      if (weighed > MIN_LOAD && weighed < MAX_LOAD) {
        loadKg += in.carMassKg[car] - nominalKg[car];
        sound++;
      }
    }
    if (sound > 0) {
      double gain = begun ? elapsedS / (WEIGHING_S + elapsedS) : 1;
      share += gain * (1 + loadKg / sound / meanKg - share);
      begun = true;
    }
  }
}
