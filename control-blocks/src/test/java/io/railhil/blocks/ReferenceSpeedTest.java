package io.railhil.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.railhil.proto.v1.BrakeData;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gives the watch set readings and forces, to see whom it believes. */
class ReferenceSpeedTest {
  private WheelWatch watch = watch(4, false);
  private double pipeBar = 5;

  private static WheelWatch watch(int axles, boolean hauling) {
    return new WheelWatch(
        WheelWatchTest.vehicle(axles)
            .setHauling(hauling)
            .setBrake(BrakeData.newBuilder().setPipeBar(5).setFullServiceReductionBar(1.5f))
            .build());
  }

  /** The readings tremble, as those of sound sensors do. */
  private void read(int frames, double... speedsMps) {
    for (int frame = 0; frame < frames; frame++) {
      double trembleMps = 1e-9 * frame;
      Arrays.setAll(watch.readingMps, i -> speedsMps[i] + trembleMps);
      watch.step(true, pipeBar, 0.01);
    }
  }

  private boolean limited(int direction) {
    return watch.allowN(0, 1e6, direction) < 1e6;
  }

  @ParameterizedTest
  @CsvSource({"2000, 10.1", "-2000, 10.3"})
  void believesTheSlowestAxleUnderPowerAndTheFastestWhenBraking(double forceN, double speedMps) {
    Arrays.fill(watch.appliedN, forceN);
    read(50, 10.2, 10.1, 10.3, 10.15);
    assertThat(watch.speedMps()).isCloseTo(speedMps, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"5000, 8, true", "5000, 12, false", "-5000, 12, true", "-5000, 8, false"})
  void anAxleCannotSlipAgainstItsOwnForce(double forceN, double readingMps, boolean failed) {
    watch.appliedN[0] = forceN;
    read(100, readingMps, 10, 10, 10);
    assertThat(watch.sensorFailed()).isEqualTo(failed);
    assertThat(watch.speedMps()).isCloseTo(10, within(1e-6));
  }

  @Test
  void aReleasedAxleOutvotesAllThatStillSlide() {
    Arrays.fill(watch.appliedN, -9000);
    read(30, 10, 10, 10, 10);
    read(30, 8.5, 8.5, 8.5, 8.5);
    watch.appliedN[0] = 0;
    read(20, 8.5, 8.5, 8.5, 8.5);
    read(60, 11, 8.5, 8.5, 8.5);
    assertThat(watch.sensorFailed()).isFalse();
    assertThat(watch.speedMps()).isCloseTo(11, within(0.2));
  }

  @Test
  void aSensorIsTrustedAgainOnlyOnceItAgrees() {
    read(100, 8, 10, 10, 10);
    read(300, 9.4, 10, 10, 10);
    assertThat(watch.sensorFailed()).isTrue();
    read(210, 9.6, 10, 10, 10);
    assertThat(watch.sensorFailed()).isFalse();
  }

  @Test
  void ofTwoSensorsTheOneThatStandsStillIsStuck() {
    watch = watch(2, false);
    for (int frame = 0; frame < 50; frame++) {
      read(1, 10 - 0.008 * frame, 10);
    }
    assertThat(watch.sensorFailed()).isTrue();
  }

  /** Gradient and resistance can explain 1 m/s², and hauled cars' brakes another once applied. */
  @ParameterizedTest
  @CsvSource({
    "false, 3.5, -1, true",
    "true, 3.5, -1, true",
    "true, 5, -1, true",
    "true, 3.5, 1, true"
  })
  void axlesThatAllRunAwayAreCaughtByTheirAcceleration(
      boolean hauling, double bar, int sign, boolean caught) {
    watch = watch(4, hauling);
    pipeBar = bar;
    read(300, 10, 10, 10, 10);
    Arrays.fill(watch.appliedN, sign * 2000);
    for (int frame = 0; frame < 50; frame++) {
      double speedMps = 10 + sign * 0.016 * frame;
      read(1, speedMps, speedMps, speedMps, speedMps);
    }
    assertThat(limited(sign)).isEqualTo(caught);
  }

  @ParameterizedTest
  @CsvSource({"true, false", "false, true"})
  void aDecelerationThatGrowsAsHauledCarsBrakesFillIsNoSlide(boolean hauling, boolean caught) {
    watch = watch(4, hauling);
    pipeBar = 3.5;
    read(300, 20, 20, 20, 20);
    Arrays.fill(watch.appliedN, -2000);
    double speedMps = 20;
    for (int frame = 0; frame < 500; frame++) {
      speedMps -= 0.016 * Math.min(1, frame / 400.0);
      read(1, speedMps, speedMps, speedMps, speedMps);
    }
    assertThat(limited(-1)).isEqualTo(caught);
  }

  @ParameterizedTest
  @CsvSource({
    "-1, 0.55, 0.01, false",
    "-1, 0.7, 0.1, true",
    "1, 0.3, 1, true",
    "1, -0.55, -0.01, false"
  })
  void onlyABrakeGoesUnlimitedAtCreepingSpeed(
      int sign, double trainMps, double wheelMps, boolean caught) {
    watch.appliedN[0] = sign * 2000;
    read(50, wheelMps, trainMps, trainMps, trainMps);
    assertThat(limited(sign)).isEqualTo(caught);
  }
}
