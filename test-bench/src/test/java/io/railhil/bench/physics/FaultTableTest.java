package io.railhil.bench.physics;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.plant.fault.FaultType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each row of the manual's fault tables. */
class FaultTableTest {
  private static final Pattern ROW =
      Pattern.compile(
          "\\| `([^`]+)` \\| (power|brake)(?:, (\\S+))? \\| (none|(TCU|BCU) (\\d+)) \\|([\\d. ]+)\\|");

  static List<MatchResult> rows() throws IOException {
    return ROW.matcher(Files.readString(Path.of("../docs/faults.md"))).results().toList();
  }

  private static Stream<String> faultsOf(String vehicle) {
    return AnyFaultTest.types(vehicle).stream().map(FaultType::name);
  }

  private static String type(MatchResult row) {
    return row.group(1).split(",")[0];
  }

  @Test
  void everyFaultHasARow() throws IOException {
    assertThat(rows().stream().map(FaultTableTest::type).collect(Collectors.toSet()))
        .isEqualTo(
            VehicleFiles.builtInNames().stream()
                .flatMap(FaultTableTest::faultsOf)
                .collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void theCodeAppearsInTheTimeStated(MatchResult row) {
    String vehicle =
        row.group(3) != null
            ? row.group(3)
            : VehicleFiles.builtInNames().stream()
                .filter(it -> faultsOf(it).anyMatch(type(row)::equals))
                .findFirst()
                .orElseThrow();
    String start =
        row.group(2).equals("power") ? "speed_kmh: 15, throttle: 0.5" : "speed_kmh: 45, brake: 0.7";
    Drill drill =
        Drill.of(
            vehicle,
            "initial: {%s}\nduration_s: 8\nevents: [{at_s: 4, fault: {type: %s}}]",
            start,
            row.group(1));
    DoubleSupplier tcu = drill.run().rig().signal("tcu.diagnostics");
    DoubleSupplier bcu = drill.run().rig().signal("bcu.diagnostics");
    boolean none = row.group(4).equals("none");
    long tcuMask =
        none ? -1 : (row.group(5).equals("TCU") ? 1L : 0) << Integer.parseInt(row.group(6));
    long bcuMask =
        none ? -1 : (row.group(5).equals("BCU") ? 1L : 0) << Integer.parseInt(row.group(6));
    double[] firstS = {Double.POSITIVE_INFINITY};
    drill
        .run()
        .observe(
            timeS -> {
              if (((long) tcu.getAsDouble() & tcuMask | (long) bcu.getAsDouble() & bcuMask) != 0) {
                firstS[0] = Math.min(firstS[0], timeS - 4);
              }
            });
    drill.result();
    if (none) {
      assertThat(firstS[0]).as(row.group(1)).isInfinite();
    } else {
      assertThat(firstS[0]).as(row.group(1)).isBetween(0.0, Double.parseDouble(row.group(7)));
    }
  }
}
