package io.railhil.bench.run.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.railhil.bench.run.loop.Ending;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What release 0.1.0 promised to rig scripts. Keys may be added. */
class FrozenMessagesTest {
  private static final Scenario SCENARIO =
      Scenarios.load(Path.of("src/test/resources/frozen/0.1.0/inputs/scenario.yaml"));
  private static final String COMMAND =
      """
      {%s"run_id": "r", "id": "a", "set": {"driver.brake": 0.5}, "fault": {"type": "motor-loss", "motor": 2}}""";

  @Test
  void messagesKeepTheirKeys() {
    Messages messages = new Messages("r", List.of());
    assertThat(text(messages.started(SCENARIO)))
        .contains(
            "'format':'railhil-live/1'",
            "'run_id':'r'",
            "'state':'started'",
            "'name':'",
            "'file':'");
    assertThat(text(messages.ended(RunResult.notRun(SCENARIO, Ending.NOT_RUN, "why"), 5, 2)))
        .contains(
            "'state':'ended'",
            "'verdict':'inconclusive'",
            "'ending':'not_run'",
            "'time_s':0",
            "'samples':5",
            "'dropped':2");
    assertThat(text(messages.sample(new Samples.Sample(4, 0.5, new double[0]), 2)))
        .contains("'sample':4", "'dropped':2", "'time_s':0.5", "'signals':{");
    assertThat(text(messages.applied(new CommandQueue.Receipt("a", 0.5))))
        .contains("'id':'a'", "'status':'applied'", "'time_s':0.5");
    assertThat(text(messages.refused("a", "why")))
        .contains("'id':'a'", "'status':'refused'", "'error':'why'");
  }

  @Test
  void aCommandIsTakenWithOrWithoutItsVersionButNotWithALaterOne() {
    assertThat(command("").actionsFor("r", SCENARIO)).hasSize(2);
    assertThat(command("\"format\": \"railhil-live/1\", ").actionsFor("r", SCENARIO)).hasSize(2);
    assertThatThrownBy(() -> command("\"format\": \"railhil-live/99\", "))
        .hasMessageContaining("railhil-live/1");
  }

  private static Request command(String first) {
    return Request.parse(COMMAND.formatted(first).getBytes(StandardCharsets.UTF_8));
  }

  private static String text(byte[] message) {
    return new String(message, StandardCharsets.UTF_8).replace('"', '\'');
  }
}
