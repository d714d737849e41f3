package io.railhil.bcu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CylinderEstimateTest {
  private final VehicleData vehicle = BcuRig.vehicle().build();
  private final CylinderEstimate estimate = new CylinderEstimate(vehicle);
  private final Axles axles = new Axles(vehicle);
  private final BcuSensors in = new BcuSensors(vehicle);
  private final BcuCommand last = new BcuCommand(vehicle);

  private void run(double seconds, float... readBar) {
    in.pipeBar = 5;
    System.arraycopy(readBar, 0, in.cylinderBar, 0, readBar.length);
    for (int frame = 0; frame < 100 * seconds; frame++) {
      estimate.step(in, last, axles, 0.01);
    }
  }

  @Test
  void aDeadSensorsPressureFollowsTheValves() {
    in.brake = 0.5f;
    Arrays.fill(last.cylinderBar, 2);
    run(2, 0, 2, 2, 2);
    assertThat(estimate.bar[0]).isCloseTo(2, within(0.01));

    last.ventMask = 1;
    run(1, 0, 2, 2, 2);
    assertThat(estimate.bar[0]).isCloseTo(0, within(0.01));
  }

  @Test
  void aReadingThatLeapsHasAnOffsetUntilItLeapsBack() {
    in.brake = 0.5f;
    run(0.1, 1, 1, 1, 1);
    run(0.1, 2.5f, 1, 1, 1);
    assertThat(estimate.bar[0]).isCloseTo(1, within(0.01));

    run(0.1, 1, 1, 1, 1);
    assertThat(estimate.bar[0]).isCloseTo(1, within(0.01));
  }

  @Test
  void afterARestartAPressureThatNoLeverAsksForIsTheDistributors() {
    run(1, 0, 3, 3, 3);

    assertThat(estimate.isBlind(0)).isTrue();
    assertThat(estimate.bar[0]).isBetween(2.5, 3.0);
  }
}
