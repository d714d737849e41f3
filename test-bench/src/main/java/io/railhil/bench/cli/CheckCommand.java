package io.railhil.bench.cli;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.route.RouteFiles;
import io.railhil.bench.files.table.Table;
import io.railhil.bench.files.unit.Unit;
import io.railhil.bench.files.unit.UnitFiles;
import io.railhil.bench.files.unit.UnitReview;
import io.railhil.bench.files.vehicle.StockFiles;
import io.railhil.bench.files.vehicle.VehicleFile;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.files.yaml.Railtoolkit;
import io.railhil.bench.files.yaml.Yaml;
import io.railhil.bench.run.link.UnitLinks;
import io.railhil.bench.run.monitor.Limits;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.study.calc.BrakeTestFile;
import io.railhil.bench.study.calc.DutyFile;
import io.railhil.plant.drive.Shortfall;
import io.railhil.plant.setup.PlantSetup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code railhil check}. */
@Command(name = "check", description = "Checks input files without running them.")
final class CheckCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "FILE|DIR", description = "Files, or folders of them.")
  List<Path> arguments = new ArrayList<>();

  @Option(
      names = "--vehicle",
      paramLabel = "NAME|FILE",
      description = "A vehicle to check FMUs and unit files against.")
  @Nullable String vehicle;

  @Override
  public Integer call() {
    int code = ExitCode.PASSED;
    for (Path file : Inputs.expand(arguments)) {
      try {
        spec.commandLine().getOut().println(file + ": " + check(file));
      } catch (InputException e) {
        spec.commandLine().getErr().println(e.getMessage());
        code = ExitCode.BAD_INPUT;
      }
    }
    return code;
  }

  private String check(Path file) {
    if (UnitFiles.isFmu(file)) {
      return unit(file);
    }
    if (Table.isNamedBy(file)) {
      return TableKind.check(file);
    }
    Node root = Yaml.read(file);
    if (Railtoolkit.is(root) && root.has("paths")) {
      RouteFiles.runningPaths(root);
      return "a valid railtoolkit running path";
    }
    if (Railtoolkit.is(root)) {
      StockFiles.read(List.of(root));
      return "valid railtoolkit rolling stock";
    }
    if (Inputs.isA("unit", root)) {
      return unit(file);
    }
    if (Inputs.isA("duty", root)) {
      DutyFile.read(root, Scenarios.folderOf(file));
      return "a valid duty";
    }
    if (Inputs.isA("brake-test", root)) {
      BrakeTestFile.read(root);
      return "a valid brake test";
    }
    if (Inputs.isA("limits", root)) {
      Limits.DEFAULT.withFile(file);
      return "valid acceptance limits";
    }
    if (Inputs.isA("vehicle", root)) {
      return described(VehicleFiles.read(root, Scenarios.folderOf(file)));
    }
    if (Inputs.isA("route", root)) {
      RouteFiles.read(root);
      return "a valid route";
    }
    Scenario scenario = Scenarios.read(root, Scenarios.folderOf(file));
    return (scenario.checks().isEmpty()
            ? "a valid scenario, but without checks its run will be inconclusive"
            : "a valid scenario")
        + notes(scenario.origin().notes())
        + warnings(Shortfall.of(scenario.plant().vehicle()));
  }

  private String unit(Path file) {
    Unit unit = UnitFiles.load(file, null);
    UnitReview review =
        new UnitReview(
            unit,
            vehicle == null
                ? null
                : UnitLinks.setup(
                    unit.role(), PlantSetup.alone(VehicleFiles.load(vehicle).vehicle())));
    return Stream.concat(
            Stream.concat(
                Stream.of(
                    "a valid "
                        + unit.role()
                        + " unit: "
                        + unit.identity().name()
                        + " "
                        + unit.identity().version()),
                review.facts().stream()),
            review.warnings().stream().map(warning -> "Warning: " + warning))
        .map(Suggestions::printable)
        .collect(Collectors.joining("\n  "));
  }

  private static String described(VehicleFile file) {
    String assumed =
        file.assumed().stream().map(line -> "\n    " + line).collect(Collectors.joining());
    return "a valid vehicle"
        + (assumed.isEmpty() ? "" : "\n  Assumed, since the file does not give them:" + assumed)
        + notes(file.notes())
        + warnings(file.warnings());
  }

  static String notes(List<String> notes) {
    return notes.stream()
        .distinct()
        .map(note -> "\n  Note: " + Suggestions.printable(note))
        .collect(Collectors.joining());
  }

  private static String warnings(List<String> lines) {
    return lines.stream().map(line -> "\n  Warning: " + line).collect(Collectors.joining());
  }
}
