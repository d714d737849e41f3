package io.railhil.bench.study.accept.defect;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.LongProof;
import io.railhil.bench.physics.Drill;
import io.railhil.bench.run.monitor.Limits;
import io.railhil.bench.run.monitor.Requirement;
import io.railhil.bench.study.accept.Suite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@LongProof
class SelfCheckTest {
  private static Suite suite(String vehicle) {
    return new Suite(vehicle, Limits.DEFAULT, 1, Path.of(""));
  }

  private static List<Defect> aimedAt(Set<Requirement> aims) {
    return SelfCheck.DEFECTS.stream().filter(it -> !Collections.disjoint(it.aims(), aims)).toList();
  }

  @Test
  void everyDefectIsCaughtAndEveryRequirementCatchesOne(@TempDir Path folder) throws IOException {
    String tram =
        Drill.changed(
            folder, "generic-tram", "emergency_electric: kept", "drive_recovery: on-reset");
    Set<Requirement> equipment =
        Set.of(Requirement.RESISTOR, Requirement.AXLE_TORQUE, Requirement.OWN_RAIL);
    List<SelfCheck> checks =
        List.of(
            new SelfCheck(suite("korail-8200")),
            new SelfCheck(suite("urban-maglev")),
            new SelfCheck(suite("generic-diesel-electric"), aimedAt(equipment)),
            new SelfCheck(
                suite(tram), aimedAt(Set.of(Requirement.MOTOR_SHORT, Requirement.STAYS_OUT))));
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
