package io.railhil.plant.brake;

import io.railhil.plant.setup.Consist;
import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Vehicle;
import java.util.Arrays;

/**
 * How soon a train's hauled cars answer a full application, found by running its air brake alone.
 *
 * @param applyS the time that would be lost if their whole force came at once
 * @param releaseS the time in which the last of them then lets go
 */
public record PipeTimes(double applyS, double releaseS) {
  private static final double LONGEST_S = 600;
  private static final double AMPLE_L = 1e7;
  private static final double APPLIED_SHARE = 0.995;

  /** Times an emergency or a full service application. Both times are 0 without hauled brakes. */
  public static PipeTimes of(Vehicle vehicle, Consist consist, boolean emergency) {
    double stepS = IndirectBrake.STEP_S;
    MainReservoir main = new MainReservoir(vehicle.brake().air(), stepS);
    IndirectBrake brake = new IndirectBrake(vehicle, consist, main, stepS);
    if (Arrays.stream(brake.hauledFullN).sum() == 0) {
      return new PipeTimes(0, 0);
    }
    double applyS = 0;
    for (double timeS = 0; share(brake) < APPLIED_SHARE && timeS < LONGEST_S; timeS += stepS) {
      brake.step(AirBrake.PIPE_BAR - AirBrake.FULL_SERVICE_REDUCTION_BAR, emergency, true);
      main.step(0);
      applyS += (1 - share(brake)) * stepS;
    }
    return new PipeTimes(applyS, releaseS(brake, main));
  }

  /** Times the release from an empty pipe, with the vehicle's own air or with all that it takes. */
  public static double releaseFromEmptyS(Vehicle vehicle, Consist consist, boolean ample) {
    AirBrake.Air air = vehicle.brake().air();
    MainReservoir main =
        new MainReservoir(
            ample ? new AirBrake.Air(AMPLE_L, air.reservoirBar(), air.compressorLps()) : air,
            IndirectBrake.STEP_S);
    IndirectBrake brake = new IndirectBrake(vehicle, consist, main, IndirectBrake.STEP_S);
    brake.preset(0, false);
    return Arrays.stream(brake.hauledFullN).sum() == 0 ? 0 : releaseS(brake, main);
  }

  private static double releaseS(IndirectBrake brake, MainReservoir main) {
    double releaseS = 0;
    for (; share(brake) > 0 && releaseS < LONGEST_S; releaseS += IndirectBrake.STEP_S) {
      brake.step(AirBrake.PIPE_BAR, false, true);
      main.step(0);
    }
    return releaseS;
  }

  private static double share(IndirectBrake brake) {
    double forceN = 0;
    double fullN = 0;
    for (int i = 0; i < brake.hauled.length; i++) {
      forceN += brake.hauled[i].share() * brake.hauledFullN[i];
      fullN += brake.hauledFullN[i];
    }
    return forceN / fullN;
  }
}
