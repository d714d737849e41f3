package io.railhil.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.study.campaign.CampaignRuns;
import io.railhil.bench.study.campaign.FailureSearch;
import io.railhil.bench.study.campaign.ParameterSpace;
import io.railhil.bench.study.campaign.Tally;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HiddenDefectTest {
  static Stream<String> names() {
    return HiddenDefect.ALL.stream().map(HiddenDefect::name);
  }

  private static HiddenDefect corner(String name) {
    return HiddenDefect.ALL.stream().filter(it -> it.name().equals(name)).findAny().orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("names")
  void searchFindsTheDefectWhereTheReferencePasses(String name) {
    ParameterSpace space = corner(name).space();
    FailureSearch.Result found =
        new FailureSearch(space, corner(name).trials(), 2000, runs -> {}).run(1);
    assertThat(found.outcome().verdict()).isEqualTo(Verdict.FAIL);
    double[] point = found.point().stream().mapToDouble(Double::doubleValue).toArray();
    assertThat(new CampaignRuns(run -> {}).judge(space, point).verdict()).isEqualTo(Verdict.PASS);
    assertThat(corner(name).trials().judge(space, space.base()).verdict()).isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @MethodSource("names")
  void searchFindsNothingInTheReference(String name) {
    assertThat(
            new FailureSearch(corner(name).space(), new CampaignRuns(run -> {}), 60, runs -> {})
                .run(1)
                .tally())
        .isEqualTo(new Tally(60, 0, 0));
  }
}
