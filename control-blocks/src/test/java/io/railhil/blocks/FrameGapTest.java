package io.railhil.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.proto.BcuSensors;
import io.railhil.proto.Sensors;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.v1.VehicleData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameGapTest {
  private final Sensors frame = new BcuSensors(VehicleData.getDefaultInstance());

  private static FrameGap every(int periodUs) {
    return new FrameGap(Setup.newBuilder().setPeriodUs(periodUs).build());
  }

  private boolean lateAt(FrameGap gap, long timeUs) {
    frame.timeUs = timeUs;
    return gap.step(frame);
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 50000, false",
    "1000, 50001, true",
    "20000, 100000, false",
    "20000, 100001, true"
  })
  void lateMeansOverFiftyMillisecondsAndFivePeriods(int periodUs, long gapUs, boolean late) {
    FrameGap gap = every(periodUs);
    lateAt(gap, 0);
    assertThat(lateAt(gap, gapUs)).isEqualTo(late);
    assertThat(gap.elapsedS()).isEqualTo(gapUs / 1e6);
  }

  @Test
  void theFirstFrameIsNeverLateAndALateOneIsRememberedForASecond() {
    FrameGap gap = every(1000);
    assertThat(lateAt(gap, 7_000_000)).isFalse();
    assertThat(gap.elapsedS()).isEqualTo(0.001);
    for (long us = 8_000_000; us <= 9_000_000; us += 10_000) {
      lateAt(gap, us);
      assertThat(gap.wasLate()).isEqualTo(us < 9_000_000);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "150000, false, false",
    "150001, false, true",
    "125001, true, true",
    "125000, true, false",
    "-1, false, true"
  })
  void theBusIsLostAndFoundAtDifferentAges(int ageUs, boolean wasSilent, boolean silent) {
    assertThat(FrameGap.busSilent(ageUs, wasSilent)).isEqualTo(silent);
  }
}
