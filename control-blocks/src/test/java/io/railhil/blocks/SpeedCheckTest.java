package io.railhil.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpeedCheckTest {
  private final SpeedCheck check = new SpeedCheck();

  private void read(double speedMps, boolean agrees, int frames) {
    for (int i = 0; i < frames; i++) {
      check.step(speedMps, agrees, 0.01);
    }
  }

  /** From 10 m/s: 0.5 m/s, and 150 m/s² for a frame and a pulse of 5 cm, make 2.75 m/s. */
  @ParameterizedTest
  @CsvSource({"12.7, false", "12.8, true", "7.3, false", "7.2, true"})
  void condemnsAJumpThatNoWheelCouldMake(double toMps, boolean failed) {
    read(10, true, 1);
    read(toMps, true, 1);
    assertThat(check.failed()).isEqualTo(failed);
  }

  @Test
  void trustsAgainAfterTwoSecondsOfAgreementInMotion() {
    check.condemn();
    read(0, true, 300);
    read(1, true, 150);
    read(1, false, 1);
    read(1, true, 195);
    assertThat(check.failed()).isTrue();
    read(1, true, 10);
    assertThat(check.failed()).isFalse();
  }

  @Test
  void aReadingIsStuckOnlyIfTheOthersMoveOn() {
    read(0.4, true, 20);
    assertThat(check.unchanging()).isFalse();
    read(1, true, 14);
    assertThat(check.unchanging()).isFalse();
    read(1, true, 2);
    assertThat(check.unchanging()).isTrue();
    check.compare(1);
    check.compare(1.1);
    assertThat(check.failed()).isFalse();
    check.compare(1.2);
    assertThat(check.failed()).isTrue();
  }
}
