package io.railhil.bench.files.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.railhil.bench.Shared;
import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.run.link.UnitLinks;
import io.railhil.bridge.bus.BitField;
import io.railhil.bridge.bus.BusSignal;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.proto.Role;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BusFilesTest {
  private static final Path UNITS = Path.of("../examples/units");

  @TempDir Path dir;

  @Test
  void everyValueThatAnotherToolDecodedIsDecodedAndEncodedAlike() throws IOException {
    Path folder = Shared.file("buses/dbc");
    List<String> rows = Files.readAllLines(folder.resolve("decoded.csv"));
    assertThat(rows).hasSizeGreaterThan(300);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      Dbc dbc = Dbc.read(folder.resolve(cells[0]));
      BusSignal signal =
          dbc.messageNames().stream()
              .map(dbc::layout)
              .filter(
                  layout ->
                      layout.label().id() == Long.parseLong(cells[1], 16)
                          && layout.label().extended() == cells[2].equals("1"))
              .findAny()
              .orElseThrow()
              .signals()
              .get(cells[4]);
      byte[] payload = HexFormat.of().parseHex(cells[3]);
      double value = Double.parseDouble(cells[5]);
      assertThat(signal.isIn(payload)).as(row).isTrue();
      assertThat(signal.field().decode(payload))
          .as(row)
          .isCloseTo(value, within(1e-9 * Math.abs(value)));
      byte[] encoded = payload.clone();
      signal.field().putRaw(encoded, ~signal.field().raw(payload));
      signal.field().encode(encoded, value);
      if (signal.field().bits() <= 53 || signal.field().coding() == BitField.Coding.FLOAT) {
        assertThat(encoded).as(row).isEqualTo(payload);
      } else {
        assertThat(signal.field().decode(encoded))
            .as(row)
            .isEqualTo(signal.field().decode(payload));
      }
    }
  }

  @Test
  void aBrokenMessageMattersOnlyOnceItIsUsed() {
    Dbc dbc =
        new Dbc(
            "a.dbc",
            """
        BO_ 1 Good: 1 A
         SG_ X : 0|8@1+ (1,0) [0|0] "" B
        BO_ 2 Bad: 1 A
         SG_ Y : 4|8@1+ (1,0) [0|0] "" B
        """);
    assertThat(dbc.layout("Good").signals()).containsOnlyKeys("X");
    assertThatThrownBy(() -> dbc.layout("Bad")).hasMessageContainingAll("a.dbc:4", "ends beyond");
  }

  @Test
  void inputBeyondTheLimitsIsRefused() {
    String many =
        IntStream.range(0, 10_001)
            .mapToObj(i -> "BO_ " + i + " M" + i + ": 8 A\n")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> new Dbc("a.dbc", many)).hasMessageContaining("limit of 10000");
    assertThatThrownBy(
            () -> XmlElement.parse("a.xml", "<a>".repeat(100_000).getBytes(StandardCharsets.UTF_8)))
        .hasMessageContaining("50 levels");
    assertThatThrownBy(() -> device("<element type='UINT8' array-size='4000000000'/>").layout("1"))
        .hasMessageContaining("1432 bytes");
    assertThatThrownBy(() -> device("<element type='1001'/>").layout("1"))
        .hasMessageContaining("5 levels");
  }

  private static TrdpDevice device(String elements) {
    String xml =
        "<device><bus-interface-list><bus-interface><telegram com-id='1' data-set-id='1001'/></bus-interface></bus-interface-list>"
            + "<data-set-list><data-set id='1001'>"
            + elements
            + "</data-set></data-set-list></device>";
    return new TrdpDevice(
        XmlElement.parse("a.xml", xml.getBytes(StandardCharsets.UTF_8)), Map.of());
  }

  @Test
  void aDatasetIsPackedAsAnotherStackPacksIt() {
    BusDescription.Layout layout =
        TrdpDevice.read(Shared.file("buses/trdp/all-types.xml"), Map.of("2001.codes", 3))
            .layout("2001");
    byte[] data = layout.blank().clone();
    double[] values = {
      1, -216_000, 7, 16.5, 0, 3.66, 1, 2.88, 1234.5, 1_700_000_000, 32_768, 3, 10, 11, 12
    };
    List<BusSignal> signals = List.copyOf(layout.signals().values());
    IntStream.range(0, values.length).forEach(i -> signals.get(i).field().encode(data, values[i]));
    assertThat(HexFormat.of().formatHex(data))
        .isEqualTo("01fffcb4400741840000000e4c010b4040934a00000000006553f100800000030a0b0c");
  }

  @Test
  void aReviewGivesTheLoadAndFindsNarrowAndCoarseSignals() throws IOException {
    Files.writeString(
        dir.resolve("a.dbc"),
        """
        BO_ 1 In: 8 A
         SG_ Speed : 0|8@1- (0.01,0) [0|0] "" B
        BO_ 2 Out: 8 B
         SG_ Bar : 0|8@1+ (0.5,0) [0|0] "" A
        BA_DEF_DEF_ "GenMsgCycleTime" 10;
        """);
    Unit unit =
        UnitFiles.load(
            Files.writeString(
                dir.resolve("u.yaml"),
                """
        format: railhil-unit/1
        role: bcu
        can: {dbc: a.dbc, socketcan: can0, kbps: 250}
        signals:
          - {field: "sensors.wheel_speed_mps[1]", signal: In.Speed}
          - {field: "command.cylinder_bar[1]", signal: Out.Bar}
        """),
            null);
    UnitReview review =
        new UnitReview(
            unit,
            UnitLinks.setup(
                Role.BCU, PlantSetup.alone(VehicleFiles.load("korail-8200").vehicle())));
    // Two frames of 135 bits, each 100 times a second.
    assertThat(review.facts().toString()).contains("10.8 %");
    assertThat(review.warnings().toString())
        .contains("In.Speed is too narrow", "Out.Bar is too coarse");
  }

  @Property(seed = "1", tries = 300)
  void aDamagedDbcFileIsReadOrRefusedAndItsSignalsStayInTheirFrames(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int edits) throws IOException {
    StringBuilder text = new StringBuilder(Files.readString(UNITS.resolve("locomotive.dbc")));
    Random random = new Random(seed);
    String letters = "0123456789 \n\"|@+-(),.:mM;e";
    for (int i = 0; i < edits; i++) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(2),
          String.valueOf(letters.charAt(random.nextInt(letters.length()))));
    }
    Dbc dbc = new Dbc("a.dbc", text.toString());
    for (String name : dbc.messageNames()) {
      try {
        BusDescription.Layout layout = dbc.layout(name);
        assertThat(layout.signals().values())
            .allMatch(signal -> signal.field().bytesNeeded() <= layout.blank().length);
      } catch (InputException e) {
        assertThat(e).hasMessageMatching("a.dbc:\\d+: .+");
      }
    }
  }
}
