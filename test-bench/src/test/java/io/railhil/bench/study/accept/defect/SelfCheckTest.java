package io.railhil.bench.study.accept.defect;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.study.accept.Limits;
import io.railhil.bench.study.accept.Requirement;
import io.railhil.bench.study.accept.Suite;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SelfCheckTest {
  private static Suite suite(String vehicle) {
    return new Suite(vehicle, Limits.DEFAULT, 1, Path.of(""));
  }

  @Test
  void everyDefectIsCaughtAndEveryRequirementCatchesOne() {
    List<SelfCheck> checks =
        Stream.of("korail-8200", "urban-maglev")
            .map(vehicle -> new SelfCheck(suite(vehicle)))
            .toList();
    List<Defect> caught =
        checks.stream()
            .flatMap(check -> check.findings.stream())
            .filter(finding -> finding.outcome() == SelfCheck.Outcome.CAUGHT)
            .map(SelfCheck.Finding::defect)
            .distinct()
            .toList();

    checks.forEach(check -> assertThat(check.passed()).as(check.text()).isTrue());
    assertThat(caught).containsExactlyInAnyOrderElementsOf(SelfCheck.DEFECTS);
    assertThat(caught.stream().flatMap(defect -> defect.aims().stream()))
        .contains(Requirement.values());
  }

  @Test
  void theWrapperAloneIsNoDefect() {
    List<Defect> sound =
        List.of(
            Defect.tcu("is sound", it -> it, Requirement.EFFORT),
            Defect.bcu("is sound", it -> it, Requirement.HAND_OVER));

    assertThat(new SelfCheck(suite("track-motor-car"), sound).findings)
        .extracting(SelfCheck.Finding::outcome)
        .containsExactly(SelfCheck.Outcome.ESCAPED, SelfCheck.Outcome.ESCAPED);
  }
}
