package io.railhil.plant.sensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PulseSensorTest {
  private static final double PITCH_M = 0.05;

  @ParameterizedTest
  @ValueSource(doubles = {0.1, -3, 80})
  void readsASteadySpeed(double speedMps) {
    PulseSensor sensor = new PulseSensor(PITCH_M, 0, 1e-3);
    for (int i = 0; i < 3000; i++) {
      sensor.step(speedMps);
    }
    assertThat(sensor.speedMps()).isCloseTo(speedMps, withinPercentage(0.01));
  }

  @Test
  void learnsOfAStopOnlyAsPulsesFailToCome() {
    PulseSensor sensor = new PulseSensor(PITCH_M, 1, 1e-3);
    for (int i = 0; i < 475; i++) {
      sensor.step(0);
    }
    assertThat(sensor.speedMps()).isCloseTo(PITCH_M / 0.5, withinPercentage(0.1));
    for (int i = 0; i < 500; i++) {
      sensor.step(0);
    }
    assertThat(sensor.speedMps()).isZero();
  }

  @Test
  void aToothOutOfPlaceMakesOneReadingLowAndTheNextHighInEveryTurn() {
    PulseSensor sensor = new PulseSensor(PITCH_M, new double[] {0, 0, 0.01, 0}, 1, 1e-3);
    DoubleSummaryStatistics read = new DoubleSummaryStatistics();
    for (int i = 0; i < 1000; i++) {
      sensor.step(1);
      read.accept(sensor.speedMps());
    }
    assertThat(read.getMin()).isCloseTo(1 / 1.01, within(1e-5));
    assertThat(read.getMax()).isCloseTo(1 / 0.99, within(1e-5));
  }
}
