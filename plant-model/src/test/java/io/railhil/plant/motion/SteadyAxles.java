package io.railhil.plant.motion;

import java.util.Arrays;
import java.util.List;

/** Axles that keep their speeds whatever drives them, as on a dynamometer. */
public final class SteadyAxles {
  private SteadyAxles() {}

  public static List<Axle> at(double... speedsMps) {
    return Arrays.stream(speedsMps).<Axle>mapToObj(RailBrake::new).toList();
  }
}
