package io.railhil.bench.study.accept;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.doThrow;

import io.railhil.bench.Seams;
import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.yaml.Yaml;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Ending;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.loop.Seating;
import io.railhil.bench.run.monitor.Limits;
import io.railhil.bench.run.monitor.Requirement;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.study.accept.defect.TamperedController;
import io.railhil.bridge.ControllerLink;
import io.railhil.bridge.InProcessLink;
import io.railhil.bridge.LinkException;
import io.railhil.proto.Controller;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.tcu.ReferenceTcu;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Three scenarios in turn, of which an interrupt ends one at 6 s. */
class ResumeTest {
  private static final Scope THREE =
      Scope.WHOLE.again(Set.of("start", "at-speed", "service-stop"), Set.of());

  @TempDir Path folder;
  private final List<String> driven = new ArrayList<>();
  private Supplier<Controller<TcuSensors, TcuCommand>> tcu = TamperedController::tcu;
  private Limits limits = Limits.DEFAULT;

  private static Controller<TcuSensors, TcuCommand> weak() {
    return TamperedController.tcu().sensing((in, out, data) -> in.throttle /= 2);
  }

  private Matrix accept(boolean resume, String interrupted) throws IOException {
    driven.clear();
    AcceptanceRun run =
        new AcceptanceRun(
                new Suite("track-motor-car", limits, 1, folder, THREE), Terms.lockstep(Set.of()))
            .writingTo(folder, usual -> usual);
    try {
      return (resume ? run.resuming(new Journal(folder)) : run).execute(inTurn(interrupted));
    } finally {
      Thread.interrupted();
    }
  }

  private Seating inTurn(String interrupted) {
    return new Seating() {
      @Override
      public void fill(Run run) {
        run.tcu(new InProcessLink<>(tcu.get()));
      }

      @Override
      public boolean sideBySide() {
        return false;
      }

      @Override
      public RunResult execute(Run run, Scenario scenario) {
        driven.add(Suite.stem(scenario));
        return run.observe(
                timeS -> {
                  if (timeS == 6 && Suite.stem(scenario).equals(interrupted)) {
                    Thread.currentThread().interrupt();
                  }
                })
            .execute();
      }
    };
  }

  @Test
  void itKeepsWhatWasFinishedAndEndsAsAnUnbrokenRunDoes() throws IOException {
    tcu = ResumeTest::weak;
    Matrix unbroken = accept(false, "");
    assertThat(accept(false, "service-stop").verdict()).isEqualTo(Verdict.INCONCLUSIVE);

    Matrix resumed = accept(true, "");

    assertThat(driven).containsExactly("service-stop");
    assertThat(resumed.rows).isEqualTo(unbroken.rows);
    assertThat(resumed.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(resumed.text())
        .contains(
            "resumed once", "service-stop, attempt 1, was repeated: stopped at 6.0 s: interrupted");
  }

  @Test
  void aFailureFoundBeforeTheInterruptIsNotWashedOut() throws IOException {
    tcu = ResumeTest::weak;
    accept(false, "start");
    tcu = TamperedController::tcu;

    Matrix resumed = accept(true, "");

    assertThat(resumed.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(Yaml.read(folder.resolve("start/result.json")).get("verdict").text())
        .isEqualTo("fail");
  }

  @Test
  void aFailureWhoseReportCouldNotBeWrittenIsNotWashedOut() throws IOException {
    tcu = ResumeTest::weak;
    Files.createDirectories(folder.resolve("start/.report.html.part/obstacle"));
    assertThat(accept(false, "").results.get(0).ending()).isEqualTo(Ending.WRITE_FAILURE);
    Files.delete(folder.resolve("start/.report.html.part/obstacle"));
    Files.delete(folder.resolve("start/.report.html.part"));
    tcu = TamperedController::tcu;

    assertThat(accept(true, "").results.get(0).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(driven).containsExactly("start");
  }

  @Test
  void aFailureFoundBeforeTheLinkWasLostIsNotWashedOut() throws IOException, LinkException {
    ControllerLink<TcuSensors, TcuCommand> failing = Seams.around(new InProcessLink<>(weak()));
    doThrow(new LinkException("the other end disconnected"))
        .when(failing)
        .send(argThat(sensors -> sensors.timeUs > 6_000_000));
    Suite suite =
        new Suite(
            "track-motor-car", limits, 1, folder, Scope.WHOLE.again(Set.of("start"), Set.of()));
    new AcceptanceRun(suite, Terms.lockstep(Set.of()))
        .writingTo(folder, usual -> usual)
        .execute(run -> run.tcu(failing));

    Matrix resumed =
        new AcceptanceRun(suite, Terms.lockstep(Set.of()))
            .writingTo(folder, usual -> usual)
            .resuming(new Journal(folder))
            .execute(inTurn(""));

    assertThat(driven).containsExactly("start");
    assertThat(resumed.verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aRequirementThatFailedLastTimeMustBeJudgedAgain() throws IOException {
    Suite suite =
        new Suite(
            "track-motor-car",
            limits,
            1,
            folder,
            Scope.WHOLE.again(Set.of("start"), Set.of(Requirement.SUPPLY_SAG)));

    Matrix matrix = new AcceptanceRun(suite, Terms.lockstep(Set.of())).execute(run -> {});

    assertThat(matrix.row(Requirement.SUPPLY_SAG).outcome()).isEqualTo(Matrix.Outcome.INCONCLUSIVE);
  }

  @Test
  void aTornLineAndAFileThatWasLostAreRunAgain() throws IOException {
    accept(false, "");
    Path journal = folder.resolve("acceptance-journal.jsonl");
    String text = Files.readString(journal);
    Files.writeString(journal, text.substring(0, text.length() - 100) + "\0\0\0");
    Files.writeString(folder.resolve("start/trace.csv"), "");

    assertThat(accept(true, "").verdict()).isEqualTo(Verdict.PASS);
    assertThat(driven).containsExactly("start", "service-stop");
    assertThat(accept(true, "").verdict()).isEqualTo(Verdict.PASS);
    assertThat(driven).isEmpty();
  }

  @Test
  void aFailureStandsWithoutItsFiles() throws IOException {
    tcu = ResumeTest::weak;
    accept(false, "");
    Files.delete(folder.resolve("start/result.json"));
    Files.delete(folder.resolve("start/report.html"));
    tcu = TamperedController::tcu;

    assertThat(accept(true, "").results.get(0).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(driven).isEmpty();
    assertThat(folder.resolve("start/report.html")).content().contains("EFFORT", "FAIL");
    assertThat(Yaml.read(folder.resolve("start/result.json")).get("verdict").text())
        .isEqualTo("fail");
  }

  @Test
  void anotherControllerOrLimitIsRefusedAndLosesNothing() throws IOException {
    accept(false, "at-speed");
    String verdict = Files.readString(folder.resolve("acceptance.json"));

    tcu = ReferenceTcu::new;
    assertThatThrownBy(() -> accept(true, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("one acceptance judges one version");
    tcu = TamperedController::tcu;
    limits = Limits.DEFAULT.withOption("EFFORT=50");
    assertThatThrownBy(() -> accept(true, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("began with limits \"the defaults\"");

    assertThat(folder.resolve("acceptance.json")).hasContent(verdict);
  }

  @Test
  void aDamagedLineIsRefusedWithItsNumber() throws IOException {
    accept(false, "");
    Path journal = folder.resolve("acceptance-journal.jsonl");
    Files.writeString(
        journal, Files.readString(journal).replaceFirst("\"duration\"", "\"duratoin\""));

    assertThatThrownBy(() -> accept(true, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("acceptance-journal.jsonl:2:");
  }

  @Test
  void twoControllersInOneSeatGiveNoVerdict() throws IOException {
    tcu = () -> driven.isEmpty() ? new ReferenceTcu() : TamperedController.tcu();

    Matrix matrix = accept(false, "");

    assertThat(matrix.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(folder.resolve("junit.xml"))
        .content()
        .containsPattern("<error [^>]*more than one tcu answered");
  }
}
