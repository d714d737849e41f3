package io.railhil.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A train coasts for 10 s, and then brakes for 1 s with a force that explains 0.4 m/s². */
class SlideSuspicionTest {
  @ParameterizedTest
  @CsvSource({
    "the wheels slow faster than before, 0, -0.4, 0, true",
    "the train was already climbing, -0.4, -0.4, 0, false",
    "hauled cars have begun to brake, 0, -0.4, 0.4, false",
    "the wheels slow less than their force explains, 0, 0.4, 0, false"
  })
  void suspectsOnlyALossOfSpeedThatNothingElseExplains(
      String when, double beforeMps2, double thenMps2, double hauledMps2, boolean suspect) {
    SlideSuspicion suspicion = new SlideSuspicion();
    for (int cycle = 0; cycle < 1000; cycle++) {
      suspicion.step(false, 0, beforeMps2, 0, 0.01);
    }
    for (int cycle = 0; cycle < 100; cycle++) {
      suspicion.step(true, -0.4, thenMps2, hauledMps2, 0.01);
    }

    assertThat(suspicion.shift() > 0).as(when).isEqualTo(suspect);
  }
}
