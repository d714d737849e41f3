package io.railhil.bench.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.cli.ExitCode;
import io.railhil.bench.cli.Invocation;
import io.railhil.bench.cli.Main;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.run.check.Verdict;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class NamesTest {
  private static final Pattern FLAG = Pattern.compile("(?m)^ {2}(?:(-\\w), | {4})(--[\\w-]+)(=?)");
  private static final Pattern ENTRY = Pattern.compile("(?m)^ {2}([a-z][\\w-]*)");

  @Test
  void everyCommandAndFlagRemains() throws IOException {
    Set<String> lines = new TreeSet<>();
    addFlags("", lines);
    Releases.requireKept("flags.txt", lines);
  }

  /** Each is read from a fresh command, as the value that it has before any argument. */
  @Test
  void everyFlagKeepsItsDefault() throws IOException {
    Set<String> lines = new TreeSet<>();
    addDefaults(new CommandLine(Main.class), lines);
    Releases.requireKept("defaults.txt", lines);
  }

  private static void addDefaults(CommandLine command, Set<String> lines) {
    for (OptionSpec option : command.getCommandSpec().options()) {
      Object value = option.initialValue();
      // The number of threads follows the machine.
      if (value != null
          && !value.toString().matches("|\\[]|\\{}")
          && !option.longestName().equals("--threads")) {
        lines.add(
            command.getCommandSpec().qualifiedName()
                + " "
                + option.longestName()
                + " "
                + value.toString().replace('\\', '/'));
      }
    }
    command.getSubcommands().values().forEach(sub -> addDefaults(sub, lines));
  }

  private static void addFlags(String command, Set<String> lines) {
    String[] help =
        Invocation.railhil((Object[]) (command + " --help").strip().split(" "))
            .out()
            .split("Commands:");
    FLAG.matcher(help[0])
        .results()
        .forEach(
            flag -> {
              lines.add("railhil" + command + " " + flag.group(2) + flag.group(3));
              if (flag.group(1) != null) {
                lines.add("railhil" + command + " " + flag.group(1));
              }
            });
    if (help.length > 1) {
      ENTRY
          .matcher(help[1])
          .results()
          .forEach(sub -> addFlags(command + " " + sub.group(1), lines));
    }
  }

  @Test
  void everyVehicleSignalAndFaultRemains() throws IOException {
    Set<String> lines = new TreeSet<>();
    for (String vehicle : VehicleFiles.builtInNames()) {
      for (String kind : List.of("signals", "faults")) {
        String owner = "";
        for (String line :
            Invocation.railhil("list", kind, "--vehicle", vehicle).out().lines().toList()) {
          String name = line.strip().split(" +")[0];
          // A fault's parameters are indented under it.
          owner = line.startsWith(" ") ? owner : name;
          if (name.matches("[a-z].*")) {
            lines.add(
                vehicle + " " + kind + " " + (line.startsWith(" ") ? owner + " " : "") + name);
          }
        }
      }
    }
    Releases.requireKept("names.txt", lines);
  }

  @Test
  void exitCodesKeepTheirMeaning() {
    assertThat(Stream.of(Verdict.PASS, Verdict.FAIL, Verdict.INCONCLUSIVE).map(ExitCode::of))
        .containsExactly(0, 1, 3);
  }
}
