package io.railhil.tcu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrakeShiftTest {
  @ParameterizedTest
  @CsvSource({
    "both have room, 100, 100, 0.5, 1.1, 0.9",
    "the giver is half as strong, 100, 50, 0.5, 1.05, 0.9",
    "the taker is at its limit, 100, 100, 1, 1, 0.97",
    "the giver is lost, 100, 0, 0.5, 1, 1"
  })
  void shiftsATenthAsFarAsTheLimitsLet(
      String when, double takerN, double giverN, double share, double taker, double giver) {
    BrakeShift shift = new BrakeShift();

    shift.step(0.1, new double[] {takerN, giverN}, share);

    assertThat(new double[] {shift.factor(0), shift.factor(1)})
        .as(when)
        .containsExactly(new double[] {taker, giver}, within(1e-9));
  }
}
