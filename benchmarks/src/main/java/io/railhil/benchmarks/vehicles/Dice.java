package io.railhil.benchmarks.vehicles;

import java.util.List;
import java.util.SplittableRandom;

/** The draws from which a vehicle is made. */
record Dice(SplittableRandom random) {
  double between(double least, double most) {
    return least == most ? least : random.nextDouble(least, most);
  }

  double within(Family.Range range) {
    return between(range.least(), range.most());
  }

  int whole(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  boolean chance(double share) {
    return random.nextDouble() < share;
  }

  <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
