package io.railhil.bench.supplier;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.api.Bench;
import io.railhil.bench.api.Result;
import io.railhil.proto.v1.BcuCommandFrame;
import io.railhil.proto.v1.TcuCommandFrame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a controller's author can see of its commands, its own values and its failures. */
class OwnSignalsTest {
  @TempDir Path folder;

  private Bench bench(String rest) throws IOException {
    String head =
        "format: railhil-scenario/1\nvehicle: urban-maglev\ninitial: {speed_kmh: 20}\nduration_s: 14\nevents: [{at_s: 1, set: {driver.brake: 0.8}}, {at_s: 2, fault: {type: bus-outage}}]\n";
    return Bench.scenario(Files.writeString(folder.resolve("it.yaml"), head + rest)).out(folder);
  }

  private String header() throws IOException {
    return Files.readAllLines(folder.resolve("it/trace.csv")).get(0);
  }

  @Test
  void everyCommandFieldIsASignalAndOnlyWhatIsAskedForIsTraced() throws IOException {
    String check =
        "checks: [{name: a, eventually: bcu.brake_request_n > 10000 and train.speed_kmh > 0}]\n";
    bench(check).run().assertPassed();
    assertThat(header()).doesNotContain("brake_request_n");

    bench(check + "record: [tcu.*, bcu.*]").run().assertPassed();

    Map.of("tcu.", TcuCommandFrame.getDescriptor(), "bcu.", BcuCommandFrame.getDescriptor())
        .forEach(
            (role, frame) ->
                frame.getFields().stream()
                    .filter(field -> field.getNumber() > 3 && !field.getName().equals("own_values"))
                    .forEach(
                        field ->
                            assertThat(folder.resolve("it/trace.csv"))
                                .content()
                                .contains("," + role + field.getName())));
  }

  @Test
  void anOwnValueIsCheckedAndTracedAndOneThatIsNotSentIsNoPass() throws IOException {
    String check =
        "record: [bcu.own.reference_kmh]\nchecks: [{name: a, during: train.speed_kmh > 5 and time_s > 0.5, always: abs(bcu.own.reference_kmh - train.speed_kmh) < 1}]";

    bench(check).bcu(new LeadingBcu()).run().assertPassed();
    assertThat(header()).endsWith(",bcu.own.reference_kmh");
    Result without = bench(check).run();
    assertThat(without.verdict()).isEqualTo(Result.Verdict.INCONCLUSIVE);
    assertThat(without.problems())
        .anyMatch(problem -> problem.contains("does not send bcu.own.reference_kmh"));
  }

  @Test
  void aReportGivesWordsForcesCommandsTheStopAndNamedCodes() throws IOException {
    Result result =
        bench(
                "checks: [{name: a, says: The brake is <twice> the demand, during: time_s == 5, always: brake.total_kn > 2 * brake.demand_kn, asked_kn: brake.demand_kn, given_kn: brake.total_kn}]")
            .run();

    assertThat(result.toString()).containsPattern("asked 4\\d\\.\\d kN, given 4\\d\\.\\d kN");
    assertThat(folder.resolve("it/report.html"))
        .content()
        .contains(
            "<summary>The brake is &lt;twice&gt; the demand</summary>",
            "Asked and given, kN",
            "Commands: forces, kN",
            "Stopping distance, m",
            "Regenerated, kWh",
            "0 tcu silent");
  }
}
