package io.railhil.bench.cli.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.run.link.LinkKind;
import io.railhil.bench.run.link.LinkPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** Only the plan is made, so nothing listens even if a guard is broken. */
class LinkOptionsTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource({"MQTT, 0.0.0.0:1883", "TCP, 0.0.0.0:5000", "TCP, '[::]:5000'"})
  void beyondLoopbackNeedsAPasswordOrAnOptOut(LinkKind place, String address) throws IOException {
    String[] open = {"--tcu=" + place, "--listen=" + address};
    assertThatThrownBy(() -> plan(open))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("--password-file", "--allow-anonymous");
    assertThat(plan(open[0], open[1], "--allow-anonymous").hasAddress(place)).isTrue();
    LinkPlan guarded = plan(open[0], open[1], passwordFile("sesame\n"));
    assertThat(guarded.listeningFor(place).access().credentials().password()).isEqualTo("sesame");
    assertThat(guarded.toString()).doesNotContain("sesame");
  }

  @Test
  void withoutAnAddressEverythingIsOnLoopback() {
    LinkPlan plan = plan("--tcu=tcp", "--bcu=mqtt", "--allow-anonymous");
    assertThat(plan.listeningFor(LinkKind.TCP).endpoint().isLoopback()).isTrue();
    assertThat(plan.listeningFor(LinkKind.MQTT).endpoint().isLoopback()).isTrue();
  }

  @Test
  void aPasswordIsOneLineThatIsNotEmpty() throws IOException {
    assertThat(plan(passwordFile("\uFEFF a b \r\n")).credentials().password()).isEqualTo(" a b ");
    for (String text : List.of("", "\n", "sesame\nsesame", "sesame".repeat(50))) {
      String option = passwordFile(text);
      assertThatThrownBy(() -> plan(option))
          .hasMessageContaining("one line of 1 to 255 bytes")
          .hasMessageNotContaining("sesame");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --tcu tcp --bcu mqtt --listen 127.0.0.1:0             | both kinds
          --tcu mqtt --listen tcp://127.0.0.1:0                 | add --tcu tcp
          --tcu tcp --listen 127.0.0.1:0 --listen 127.0.0.1:1   | twice
          --tcu tcp --listen tcps://127.0.0.1:0                 | needs --tls-cert
          --tcu tcp --listen 127.0.0.1:0 --tls-cert a           | --tls-key
          --tcu tcp --listen 127.0.0.1:0 --tls-cert a --tls-key b | a does not exist
          --tcu mqtt --broker mqtt://127.0.0.1:1 --tls-ca a     | mqtts://
          --tcu mqtt --broker mqtts://127.0.0.1:1 --tls-ca a    | cannot read PEM
          --tcu mqtt --broker tcp://127.0.0.1:1                 | expected mqtt://
          --tcu mqtt --user rig                                 | needs --password-file
          --bench-id a/#                                        | letters, digits
          """)
  void namesWhatIsWrong(String options, String cause) {
    assertThatThrownBy(() -> plan(options.split(" "))).hasMessageContaining(cause);
  }

  private String passwordFile(String text) throws IOException {
    return "--password-file=" + Files.writeString(dir.resolve("password"), text);
  }

  private static LinkPlan plan(String... arguments) {
    LinkOptions options = new LinkOptions();
    new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(arguments);
    return options.plan(false);
  }
}
