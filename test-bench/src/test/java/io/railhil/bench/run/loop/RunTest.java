package io.railhil.bench.run.loop;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bridge.ControllerLink;
import io.railhil.bridge.LinkException;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Command;
import io.railhil.proto.Identity;
import io.railhil.proto.Sensors;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunTest {
  private static final String CHECK = "checks: [{name: c, always: train.speed_kmh < 100}]\n";

  private interface Answer<S, C> {
    void give(S sensors, C command) throws LinkException;
  }

  private static final class Scripted<S extends Sensors, C extends Command>
      implements ControllerLink<S, C> {
    private final Answer<S, C> answer;
    private S sensors;
    private int periodUs;
    private boolean finished;

    Scripted(Answer<S, C> answer) {
      this.answer = answer;
    }

    @Override
    public Identity open(Setup setup) {
      periodUs = setup.getPeriodUs();
      return new Identity("scripted", "1");
    }

    @Override
    public void send(S sent) {
      sensors = sent;
    }

    @Override
    public void receive(C command) throws LinkException {
      command.answer(sensors);
      answer.give(sensors, command);
    }

    @Override
    public long poll(C command) {
      throw new AssertionError("lockstep never polls");
    }

    @Override
    public void finish() {
      finished = true;
    }
  }

  private static Run run(String rest) {
    String head = "format: railhil-scenario/1\nvehicle: korail-8200\nduration_s: 0.1\n";
    return new Run(Scenarios.parse("a.yaml", head + rest));
  }

  @Test
  void eachControllerSeesTheOthersEarlierCommandWithItsAge() {
    List<String> seen = new ArrayList<>();
    run(CHECK)
        .tcu(new Scripted<TcuSensors, TcuCommand>((in, out) -> out.tractionN = in.step + 100))
        .bcu(
            new Scripted<BcuSensors, BcuCommand>(
                (in, out) -> seen.add(in.step + ":" + in.tcuTractionN + ":" + in.tcuAgeUs)))
        .execute();
    assertThat(seen).hasSize(10).startsWith("0:0.0:0", "10:108.0:2000", "20:118.0:2000");
  }

  @ParameterizedTest
  @CsvSource({"0.1, 10000", "3, 9000", "10, 10000"})
  void aPeriodIsTheNearestWholeNumberOfSteps(String stepMs, int periodUs) {
    Scripted<BcuSensors, BcuCommand> bcu = new Scripted<>((in, out) -> out.holding = true);
    run(CHECK + "step_ms: " + stepMs).bcu(bcu).execute();
    assertThat(bcu.periodUs).isEqualTo(periodUs);
  }

  @Test
  void eventsFireOnceAndChecksSeeThemInTheSameStep() {
    RunResult result =
        run("""
            initial: {parking: true}
            events:
              - {at_s: 0.05, set: {driver.brake: 0.25}}
              - {when: time_s >= 0.03, set: {driver.brake: 1}}
            checks:
              - {name: a, always: driver.parking == 1}
              - {name: b, during: 0.03 <= time_s < 0.05, always: driver.brake == 1}
              - {name: c, during: time_s >= 0.05, always: driver.brake == 0.25}
            """)
            .execute();
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(result.checks()).extracting(it -> it.judgedSteps()).containsExactly(101L, 20L, 51L);
  }

  @Test
  void untilEndsTheRunSooner() {
    RunResult result = run(CHECK + "until: time_s >= 0.02").execute();
    assertThat(result.steps()).isEqualTo(20);
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          until: time_s >= 0                                   | no step was run
          events: [{when: time_s > 9, set: {driver.brake: 1}}] | line 5 never fired
          """)
  void aRunThatDidNotTestWhatWasWrittenIsInconclusive(String rest, String problem) {
    assertInconclusive(run(CHECK + rest).execute(), problem);
  }

  @Test
  void aScenarioWithoutChecksIsInconclusive() {
    assertInconclusive(run("").execute(), "no checks");
  }

  @Test
  void anInvalidCommandIsInconclusive() {
    Scripted<TcuSensors, TcuCommand> tcu = new Scripted<>((in, out) -> out.slipHz[1] = Float.NaN);
    assertInconclusive(run(CHECK).tcu(tcu).execute(), "the TCU sent a slip_hz");
  }

  @Test
  void aControllerThatThrowsIsInconclusive() {
    Scripted<TcuSensors, TcuCommand> tcu = new Scripted<>((in, out) -> out.slipHz[99] = 0);
    assertInconclusive(run(CHECK).tcu(tcu).execute(), "the TCU failed with");
  }

  @Test
  void aLostLinkIsInconclusiveAndKeepsTheStepsSoFar() {
    Scripted<BcuSensors, BcuCommand> bcu =
        new Scripted<>(
            (in, out) -> {
              if (in.step == 50) {
                throw new LinkException("gone");
              }
            });
    RunResult result = run(CHECK).bcu(bcu).execute();
    assertInconclusive(result, "stopped at 0.051 s: gone");
    assertThat(result.checks().get(0).judgedSteps()).isEqualTo(51);
    assertThat(bcu.finished).isTrue();
  }

  @Test
  void aPlantThatIsNoLongerFiniteIsInconclusive() {
    Run run =
        run(CHECK + "initial: {speed_kmh: 30}\nevents: [{at_s: 0, set: {driver.throttle: 1}}]");
    // The loop refuses such a command from a controller, so it goes straight to the plant.
    TcuCommand poison = new TcuCommand(run.rig().nominalData());
    Arrays.fill(poison.slipHz, Float.NaN);
    poison.enableMask = 1;
    RunResult result = run.observe(timeS -> run.rig().plant().apply(poison)).execute();
    assertInconclusive(result, "no longer finite");
  }

  private static void assertInconclusive(RunResult result, String problem) {
    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.problems()).singleElement().asString().contains(problem);
  }
}
