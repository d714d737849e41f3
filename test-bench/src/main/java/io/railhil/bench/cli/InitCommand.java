package io.railhil.bench.cli;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.OptionValues;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.bench.files.unit.UnitDraft;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.run.link.ServedController;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code railhil init}. */
@Command(name = "init", description = "Writes a commented vehicle and a scenario to start from.")
final class InitCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "Where to write them (default: the working folder).")
  Path folder = Path.of("");

  @Option(
      names = "--vehicle",
      paramLabel = "NAME",
      description = "The built-in vehicle to copy (default: ${DEFAULT-VALUE}).")
  String vehicle = VehicleFiles.builtInNames().get(0);

  @Option(
      names = "--unit",
      paramLabel = "FILE",
      description = "Drafts unit.yaml instead, from an FMU, a DBC file or a TRDP device's XML.")
  @Nullable Path described;

  @Option(
      names = "--role",
      paramLabel = "tcu|bcu",
      description = "The unit's role (default: the one that its names fit, or else bcu).")
  @Nullable ServedController role;

  @Override
  public void run() {
    if (described != null) {
      draft(described);
      return;
    }
    if (role != null) {
      throw new InputException("--role", "it goes with --unit");
    }
    List<String> names = VehicleFiles.builtInNames();
    if (!names.contains(vehicle)) {
      throw new InputException("--vehicle", Suggestions.unknown("vehicle", vehicle, names));
    }
    OptionValues.requireFolder("init", folder);
    Path vehicleFile = folder.resolve("vehicle.yaml");
    Path scenarioFile = folder.resolve("scenario.yaml");
    requireNew(vehicleFile);
    requireNew(scenarioFile);
    create(vehicleFile, VehicleFiles.builtInText(vehicle));
    create(scenarioFile, TextFiles.resource(InitCommand.class, "starter-scenario.yaml"));
    PrintWriter out = spec.commandLine().getOut();
    out.println("Wrote " + vehicleFile + ", a copy of " + vehicle + ", and " + scenarioFile + ".");
    out.println("Next: railhil run " + scenarioFile);
  }

  private void draft(Path description) {
    OptionValues.requireFolder("init", folder);
    Path file = folder.resolve("unit.yaml");
    requireNew(file);
    create(file, UnitDraft.of(description, role == null ? null : role.role(), folder));
    spec.commandLine()
        .getOut()
        .println(
            "Wrote "
                + file
                + ". Complete it, and then: railhil check "
                + file
                + " --vehicle "
                + vehicle);
  }

  private static void requireNew(Path file) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(
          file.toString(), "already exists, so nothing was written; name another folder");
    }
  }

  private void create(Path file, String text) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot be written: " + TextFiles.reason(e));
    }
  }
}
