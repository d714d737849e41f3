package io.railhil.bench.study.accept;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.railhil.bench.LongProof;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.loop.Seating;
import io.railhil.bench.run.monitor.Limits;
import io.railhil.bench.run.monitor.Requirement;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.study.accept.defect.TamperedController;
import io.railhil.bench.study.accept.plan.ScenarioDraft;
import io.railhil.bench.study.accept.plan.WalkGenerator;
import io.railhil.bridge.InProcessLink;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplorationTest {
  private static final String VEHICLE = "track-motor-car";

  @TempDir Path out;

  /** It loses its service brake for good once it has seen an emergency brake. */
  private static TamperedController<BcuSensors, BcuCommand> needsAHistory() {
    boolean[] seen = {false};
    return TamperedController.bcu()
        .sensing(
            (in, command, data) -> {
              seen[0] |= in.emergency;
              in.brake = seen[0] ? 0 : in.brake;
            });
  }

  private Suite suite(Set<String> stems) {
    return new Suite(
        VEHICLE,
        Limits.DEFAULT,
        1,
        out,
        Scope.WHOLE.only("only", List.of("BRAKE")).again(stems, Set.of()));
  }

  private AcceptanceRun run(Set<String> stems) {
    return new AcceptanceRun(suite(stems), Terms.lockstep(Set.of("tcu", "bcu")))
        .writingTo(out, UnaryOperator.identity());
  }

  private static void defective(Run run) {
    run.bcu(new InProcessLink<>(needsAHistory()));
  }

  @Test
  void aWalkFollowsFromSeedAndNumberAlone() {
    WalkGenerator walks = suite(Set.of("service-stop")).walks;

    assertThat(walks.walk(7).draft().lines())
        .isEqualTo(suite(Set.of("start")).walks.walk(7).draft().lines())
        .isNotEqualTo(walks.walk(8).draft().lines());
  }

  @Test
  @LongProof
  void aFailureThatOnlyAWalkReachesFailsTheAcceptanceAndIsKeptShrunkAndTriedAgain()
      throws IOException {
    assertThat(run(Set.of("service-stop")).execute(ExplorationTest::defective).verdict())
        .isEqualTo(Verdict.PASS);

    Matrix matrix =
        run(Set.of("service-stop")).exploring("hours", 0.5).execute(ExplorationTest::defective);

    assertThat(matrix.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(matrix.text())
        .contains("Only your BCU fails", "The levers then stood at", "The last events were");
    assertThat(out.resolve("acceptance.json"))
        .content()
        .containsPattern("\"fails_alone\"\\W+bcu\"")
        .contains("\"explored_not_passed\"");
    String stem = matrix.row(Requirement.BRAKE).worst().orElseThrow().scenario();
    assertThat(out.resolve(stem).resolve("trace.csv")).exists();
    Scenario excerpt = Scenarios.load(out.resolve("acceptance-failures/brake.yaml"));
    assertThat(excerpt.events().size())
        .isLessThan(
            Scenarios.load(out.resolve("acceptance-scenarios/" + stem + ".yaml")).events().size()
                / 2);
    assertThat(Suite.firstBreach(excerpt, ExplorationTest::defective, any -> true)).isPresent();
    assertThatThrownBy(() -> run(Set.of("service-stop")).resuming(new Journal(out)))
        .hasMessageContaining("began with --explore \"0.5\", and now has \"0\"");
    assertThat(
            run(Set.of("service-stop"))
                .exploring("hours", 0.5)
                .resuming(new Journal(out))
                .execute(mended -> mended.bcu(new InProcessLink<>(TamperedController.bcu())))
                .verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(run(Set.of(stem)).execute(ExplorationTest::defective).verdict())
        .isEqualTo(Verdict.FAIL);

    run(Set.of(stem)).retrying(new EarlierRun(out));
    Path stored = out.resolve("acceptance-scenarios/" + stem + ".yaml");
    Files.writeString(stored, Files.readString(stored).replace("duration_s: ", "duration_s: 1"));
    assertThatThrownBy(() -> run(Set.of(stem)).retrying(new EarlierRun(out)))
        .hasMessageContaining(stem + ".yaml is not the walk");
    Files.delete(stored);
    assertThatThrownBy(() -> run(Set.of(stem)).retrying(new EarlierRun(out)))
        .hasMessageContaining(stem + ".yaml is missing");
  }

  @Test
  void aTrainThatHasRunAwayGivesNoExcerptFromThere() {
    Suite suite = suite(Set.of("walk-0"));
    ScenarioDraft walk = suite.draft(0);
    List<Double> runawayKmh = Collections.nCopies(Excerpts.startsS(walk).size(), 400.0);

    assertThat(
            new Excerpts(suite, Requirement.BRAKE, run -> {}, false, false)
                .cut(walk, runawayKmh, 500))
        .isEmpty();
  }

  @Test
  void aFailureThatDoesNotComeAgainStands() throws IOException {
    Set<String> met = ConcurrentHashMap.newKeySet();
    Seating onlyAtFirst =
        new Seating() {
          @Override
          public void fill(Run run) {}

          @Override
          public RunResult execute(Run run, Scenario scenario) {
            if (Suite.stem(scenario).startsWith("walk") && met.add(scenario.source())) {
              run.bcu(
                  new InProcessLink<>(
                      TamperedController.bcu().sensing((in, command, data) -> in.brake = 0)));
            }
            return run.execute();
          }
        };

    assertThat(
            run(Set.of("service-stop"))
                .exploring("hours", 0.1)
                .execute(onlyAtFirst)
                .row(Requirement.BRAKE)
                .outcome())
        .isEqualTo(Matrix.Outcome.FAIL);
  }

  @Test
  void anotherControllerInAWalkVoidsTheVerdict() throws IOException {
    Seating swapsLate =
        new Seating() {
          @Override
          public void fill(Run run) {}

          @Override
          public RunResult execute(Run run, Scenario scenario) {
            if (Suite.stem(scenario).startsWith("walk")) {
              run.bcu(new InProcessLink<>(TamperedController.bcu()));
            }
            return run.execute();
          }
        };

    Matrix matrix = run(Set.of("service-stop")).exploring("hours", 100).execute(swapsLate);

    assertThat(matrix.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(matrix.text()).contains("more than one bcu answered");
  }

  @Test
  void aWalkThatIsCutShortEndsTheExplorationWithoutAVerdict() throws IOException {
    Seating breaksLate =
        run ->
            run.bcu(
                new InProcessLink<>(
                    TamperedController.bcu()
                        .sensing(
                            (in, command, data) -> {
                              if (in.timeUs > 60_000_000) {
                                throw new IllegalStateException("worn out");
                              }
                            })));

    Matrix matrix = run(Set.of("service-stop")).exploring("hours", 100).execute(breaksLate);

    assertThat(matrix.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(matrix.explored.orElseThrow().walks()).isLessThan(5);
  }
}
