package io.railhil.plant.vehicle;

import java.util.ArrayList;
import java.util.List;

/**
 * How a car's axles stand under its two ends. A bogie that two cars share has one axle of each.
 *
 * @param front the number of its axles under the front end
 */
public record CarEnds(int front, int rear, boolean frontShared, boolean rearShared) {
  private static final int MOST_AXLES_BESIDE_A_SHARED_BOGIE = 3;

  /** Pairs the axles off from the front, so that an axle which is left over shares a bogie. */
  static List<CarEnds> of(List<Car> cars) {
    List<CarEnds> all = new ArrayList<>();
    boolean frontShared = false;
    for (Car car : cars) {
      int axles = car.axles();
      boolean rearShared = (axles % 2 == 1) != frontShared;
      Require.that(
          !(frontShared || rearShared) || axles <= MOST_AXLES_BESIDE_A_SHARED_BOGIE,
          "car %d has %d axles and shares a bogie; such a car has 3 axles, or 2 if it shares both bogies"
              .formatted(all.size() + 1, axles));
      int front = frontShared ? 1 : rearShared ? axles - 1 : axles / 2;
      all.add(new CarEnds(front, axles - front, frontShared, rearShared));
      frontShared = rearShared;
    }
    Require.that(
        !frontShared,
        "the last axle has no bogie; a car with 3 axles shares a bogie with its neighbour, so the vehicle needs an even number of axles");
    return List.copyOf(all);
  }
}
