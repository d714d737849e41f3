package io.railhil.bench.study.accept;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.view.result.OutputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The acceptance scenarios of one vehicle, derived from its data as ordinary scenario files. */
public final class Suite {
  /** The first line of each file, by which a later suite knows that it may delete it. */
  static final String MARK = "# Written by railhil accept, which replaces it. Edit a copy.";

  private static final String FOLDER = "acceptance-scenarios";

  final VehicleFigures sizing;
  final Limits limits;
  private final Path folder;
  private final Map<Requirement, String> exempt;
  private final Map<Path, String> texts = new LinkedHashMap<>();
  private final List<Scenario> scenarios;

  /** Derives the suite for a built-in vehicle or a vehicle file, to be written under a folder. */
  public Suite(String vehicle, Limits limits, Path out) {
    this.limits = limits;
    folder = out.resolve(FOLDER);
    sizing = new VehicleFigures(VehicleFiles.load(vehicle).vehicle());
    SuitePlan plan = new SuitePlan(sizing, limits);
    new TractionScenarios(plan).addAll();
    new BrakeScenarios(plan).addAll();
    new AdhesionScenarios(plan).addAll();
    exempt = plan.exempt;
    String reference =
        VehicleFiles.builtInNames().contains(vehicle) ? vehicle : quoted(Path.of(vehicle));
    plan.drafts.forEach(
        draft -> texts.put(folder.resolve(draft.stem + ".yaml"), draft.yaml(reference)));
    scenarios =
        texts.entrySet().stream()
            .map(file -> Scenarios.parse(file.getKey().toString(), file.getValue()))
            .toList();
  }

  private static String quoted(Path file) {
    return '"'
        + new String(
            JsonStringEncoder.getInstance().quoteAsString(file.toAbsolutePath().toString()))
        + '"';
  }

  public List<Scenario> scenarios() {
    return scenarios;
  }

  /** Returns why a requirement does not apply to this vehicle, if it does not. */
  Optional<String> exemption(Requirement requirement) {
    return Optional.ofNullable(exempt.get(requirement));
  }

  /** Returns a scenario's short name, which is also that of its results' folder. */
  public static String stem(Scenario scenario) {
    return String.valueOf(Path.of(scenario.source()).getFileName()).replace(".yaml", "");
  }

  /** Writes the scenario files, and deletes those that only an earlier suite had. */
  public void write() throws IOException {
    for (Map.Entry<Path, String> file : texts.entrySet()) {
      OutputFiles.replace(file.getKey(), file.getValue());
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.yaml")) {
      for (Path file : files) {
        if (!texts.containsKey(file) && Files.isRegularFile(file) && isMarked(file)) {
          Files.delete(file);
        }
      }
    }
  }

  private static boolean isMarked(Path file) throws IOException {
    byte[] mark = MARK.getBytes(StandardCharsets.UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(mark, in.readNBytes(mark.length));
    }
  }
}
