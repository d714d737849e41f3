package io.railhil.plant.track;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.plant.adhesion.Rail;
import java.util.List;
import org.junit.jupiter.api.Test;

class RouteTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Route ROUTE =
      new Route(
          List.of(
              new Section(0, 0.01, 0, 30, Rail.DRY, false),
              new Section(300, 0, 200, 10, Rail.WET, true),
              new Section(350, 0, 0, 20, Rail.DRY, false),
              new Section(600, -0.02, 0, NONE, Rail.DRY, false)),
          List.of(new Station("a", 100, 5), new Station("b", 1000, 7)),
          1000);

  @Test
  void reversalMirrorsSectionsAndStations() {
    Route back = ROUTE.reversed();
    assertThat(back.cursor().at(10).gradient()).isEqualTo(0.02);
    assertThat(back.cursor().at(660)).isEqualTo(new Section(650, 0, 200, 10, Rail.WET, true));
    assertThat(back.stations())
        .containsExactly(
            new Station("b", 0, 7),
            new Station("a", 900, 5),
            new Station("the route's end", 1000, 0));
    assertThat(back.reversed().sections()).isEqualTo(ROUTE.sections());
  }

  @Test
  void theLimitIsTheLowestUnderAnyPartOfTheTrain() {
    for (int lengthM : new int[] {20, 50, 300, 2000}) {
      SpeedLimits limits = new SpeedLimits(ROUTE, lengthM);
      for (int frontM = -10; frontM < 3000; frontM += 5) {
        double lowestMps = NONE;
        for (int atM = frontM - lengthM; atM <= frontM; atM += 5) {
          lowestMps = Math.min(lowestMps, ROUTE.cursor().at(atM).speedLimitMps());
        }
        assertThat(limits.limitMps(limits.zoneAt(frontM))).isEqualTo(lowestMps);
      }
    }
  }
}
