package io.railhil.bench.files.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.railhil.bench.Shared;
import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.run.link.UnitLinks;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.proto.Role;
import io.railhil.proto.v1.Setup;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FmuFilesTest {
  private static final String MODEL =
      """
      <?xml version="1.0"?>
      <fmiModelDescription fmiVersion="2.0" modelName="m" guid="g">
        <CoSimulation modelIdentifier="m"/>
        <ModelVariables>
          <ScalarVariable name="Lever" valueReference="0" causality="input"><Real unit="%" start="0"/></ScalarVariable>
          <ScalarVariable name="Out" valueReference="1" causality="output"><Real unit="kPa"/></ScalarVariable>
        </ModelVariables>
      </fmiModelDescription>
      """;
  private static final String OUT = "{field: 'command.cylinder_bar[1]', signal: Out, scale: 100}";

  @TempDir Path dir;

  private Path fmu(String description, String... entries) throws IOException {
    Path file = dir.resolve("m.fmu");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("modelDescription.xml"));
      zip.write(description.getBytes(StandardCharsets.UTF_8));
      for (String entry : entries) {
        zip.putNextEntry(new ZipEntry(entry));
      }
    }
    return file;
  }

  private Unit unit(String lines) throws IOException {
    fmu(MODEL, "binaries/linux64/m.so", "binaries/win64/m.dll", "binaries/darwin64/m.dylib");
    return UnitFiles.load(
        Files.writeString(
            dir.resolve("u.yaml"),
            "format: railhil-unit/1\nrole: bcu\nfmu: m.fmu\nsignals:\n- " + OUT + "\n" + lines),
        null);
  }

  private static void refused(Path fmu, String cause) {
    assertThatThrownBy(() -> UnitFiles.load(fmu, null))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void whatCannotRunIsRefusedWithItsCause() throws IOException {
    refused(fmu(MODEL, "binaries/win32/m.dll"), "It has files for win32. Ask its supplier");
    refused(fmu(MODEL.replace("2.0", "1.0")), "FMI \"1.0\"");
    refused(fmu(MODEL.replace("CoSimulation", "ModelExchange")), "model exchange only");
    refused(fmu(MODEL.replace("?>", "?><!DOCTYPE a [<!ENTITY e SYSTEM 'other.xml'>]>")), "DOCTYPE");
    for (String entry : List.of("../x", "resources/../../x", "/x", "resources\\..\\..\\x", "C:x")) {
      refused(fmu(MODEL, entry), "outside its folder");
    }
    byte[] whole = Files.readAllBytes(fmu(MODEL));
    refused(Files.write(dir.resolve("cut.fmu"), Arrays.copyOf(whole, whole.length / 2)), "damaged");
    whole[100] ^= 1;
    refused(Files.write(dir.resolve("flipped.fmu"), whole), "damaged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "{field: sensors.brak, signal: Lever} | sensors.brake",
        "{field: sensors.brake, signal: Levr} | Lever",
        "{field: 'command.cylinder_bar[*]', constant: 1} | driven twice; line 5",
        "{field: sensors.brake, signal: Out} | needs an input",
        "{field: sensors.cylinder_bar, signal: Lever} | is a list",
        "{field: sensors.brake, signal: Lever, scale: 0} | scale of 0"
      })
  void aBadLineIsNamed(String line, String cause) {
    assertThatThrownBy(() -> unit("- " + line)).hasMessageContainingAll("u.yaml:6", cause);
  }

  @Test
  void aReviewWarnsOfUnitsAndListsWhatStaysZero() throws IOException {
    Setup setup =
        UnitLinks.setup(Role.BCU, PlantSetup.alone(VehicleFiles.load("korail-8200").vehicle()));
    UnitReview review = new UnitReview(unit("- {field: sensors.brake, signal: Lever}"), setup);
    assertThat(review.warnings())
        .containsExactly("Lever is declared in %, so sensors.brake needs a scale of 100; it has 1");
    assertThat(review.facts().get(0))
        .contains("cylinder_bar[2]", "vent_mask")
        .doesNotContain("cylinder_bar[1]");
  }

  @ParameterizedTest
  @CsvSource({
    "osp-fmi1, FMI \"1.0\"",
    "reference-Clocks-fmi3, scheduled execution",
    "osp-simulink,",
    "osp-modelon,",
    "reference-Feedthrough-fmi2,",
    "reference-Feedthrough-fmi3,",
    "reference-StateSpace-fmi3,",
    "reference-BouncingBall-fmi2,",
    "reference-BouncingBall-fmi3,"
  })
  void anotherToolsDescriptionIsReadOrRefusedWithItsCause(String name, String cause)
      throws IOException {
    XmlElement root =
        XmlElement.parse(name, Files.readAllBytes(Shared.file("fmi/" + name + ".xml")));
    if (cause == null) {
      assertThat(new FmuDescription(root).declared.values())
          .extracting(Declared::way)
          .contains(Declared.Way.OUTPUT);
    } else {
      assertThatThrownBy(() -> new FmuDescription(root)).hasMessageContaining(cause);
    }
  }
}
