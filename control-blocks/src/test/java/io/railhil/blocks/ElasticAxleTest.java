package io.railhil.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import org.junit.jupiter.api.Test;

class ElasticAxleTest {
  private static final double WEIGHT_N = 200e3;
  private static final double WANTED_N = 60e3;

  private final ElasticAxle axle = new ElasticAxle(WEIGHT_N);

  /** Returns the time in which the force comes back from two thirds, once nothing limits it. */
  private double comesBackInS() {
    axle.step(0.002);
    double forceN = axle.easedN(40e3, WANTED_N);
    int cycles = 0;
    for (; forceN < WANTED_N && cycles < 1000; cycles++) {
      forceN = axle.easedN(WANTED_N, WANTED_N);
    }
    return 0.002 * cycles;
  }

  @Test
  void itsForceComesBackOverSeveralSwingsOfTheDrive() {
    axle.watch(0.4, false, 0);

    // The mean rises by 3 kN × 2 / 22 a cycle, and must come within 3 kN of the 20 kN that lack.
    assertThat(comesBackInS()).isCloseTo(0.002 * 17 / (3 * 2 / 22.0), offset(0.004));
    assertThat(axle.easedN(0, WANTED_N)).isZero();
  }

  @Test
  void aRigidAxleHasItsForceBackAtOnce() {
    assertThat(comesBackInS()).isEqualTo(0.002);
  }

  @Test
  void whileItVibratesItHasLessThanTheRailGave() {
    axle.watch(0.4, true, -50e3);

    assertThat(axle.limitN(WANTED_N, 0, 5)).isEqualTo(40e3);
  }
}
