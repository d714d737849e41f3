package io.railhil.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.study.campaign.Hunt;
import io.railhil.bench.study.campaign.Space;
import io.railhil.bench.study.campaign.Tally;
import io.railhil.bench.study.campaign.Trials;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CornerTest {
  static Stream<String> names() {
    return Corner.ALL.stream().map(Corner::name);
  }

  private static Corner corner(String name) {
    return Corner.ALL.stream().filter(it -> it.name().equals(name)).findAny().orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("names")
  void searchFindsTheDefectWhereTheReferencePasses(String name) {
    Space space = corner(name).space();
    Hunt.Result found = new Hunt(space, corner(name).trials(), 2000, runs -> {}).run(1);
    assertThat(found.outcome().verdict()).isEqualTo(Verdict.FAIL);
    double[] point = found.point().stream().mapToDouble(Double::doubleValue).toArray();
    assertThat(new Trials(run -> {}).judge(space, point).verdict()).isEqualTo(Verdict.PASS);
    assertThat(corner(name).trials().judge(space, space.base()).verdict()).isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @MethodSource("names")
  void searchFindsNothingInTheReference(String name) {
    assertThat(new Hunt(corner(name).space(), new Trials(run -> {}), 60, runs -> {}).run(1).tally())
        .isEqualTo(new Tally(60, 0, 0));
  }
}
