package io.railhil.bench.cli;

import io.railhil.bench.files.input.OptionValues;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.files.text.Progress;
import io.railhil.bench.files.text.TextTable;
import io.railhil.bridge.LinkException;
import io.railhil.bridge.bus.BusNode;
import io.railhil.bridge.bus.BusPlan;
import io.railhil.bridge.unit.Binding;
import io.railhil.bridge.unit.Mapping;
import io.railhil.plant.Plant;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Sensors;
import io.railhil.proto.TcuSensors;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code railhil unit watch}. */
@Command(
    name = "watch",
    description =
        "Shows each mapped signal on a unit's bus, while it sends the state of a standing vehicle.")
final class WatchCommand implements Callable<Integer> {
  private static final long TERMINAL_EVERY_MS = 250;
  private static final long PLAIN_EVERY_MS = 2000;
  private static final String HOME_AND_CLEAR = "\u001b[H\u001b[J";

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A unit file for CAN or TRDP.")
  Path file = Path.of("");

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description =
          "Ends after this time: with 0 if every message then comes soundly, and otherwise with 3.")
  double seconds = 86_400;

  @Mixin BusOptions bus = new BusOptions();

  @Override
  public Integer call() {
    OptionValues.within("--seconds", seconds, 0.1, 86_400);
    BusOptions.Rigged rigged = bus.read(file, null);
    PrintWriter out = spec.commandLine().getOut();
    boolean terminal = Progress.atTerminal();
    long endNs = System.nanoTime() + (long) (seconds * 1e9);
    try (BusNode node = new BusNode(rigged.plan(), false)) {
      node.put(standing(rigged), endNs - System.nanoTime() + 1_000_000_000);
      do {
        TimeUnit.NANOSECONDS.sleep(
            Math.min(
                endNs - System.nanoTime(),
                1_000_000 * (terminal ? TERMINAL_EVERY_MS : PLAIN_EVERY_MS)));
        out.println(
            (terminal ? HOME_AND_CLEAR : "")
                + table(rigged.plan(), node)
                + (node.isFresh()
                    ? "Every message is coming."
                    : Suggestions.printable("Missing: " + node.missing())));
        out.flush();
      } while (endNs - System.nanoTime() > 0);
      return node.isFresh()
              && node.timings().stream().allMatch(message -> message.sent() || message.bad() == 0)
          ? ExitCode.PASSED
          : ExitCode.INCONCLUSIVE;
    } catch (LinkException e) {
      spec.commandLine().getErr().println(Suggestions.printable(String.valueOf(e.getMessage())));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return ExitCode.INCONCLUSIVE;
  }

  private static double[] standing(BusOptions.Rigged rigged) {
    Mapping mapping = rigged.unit().on(rigged.setup());
    double[] values = mapping.startValues();
    Plant plant = new Plant(rigged.plant());
    Sensors sensors = rigged.unit().role().newSensors(rigged.setup().getVehicle());
    if (sensors instanceof TcuSensors own) {
      plant.sense(own);
    } else {
      plant.sense((BcuSensors) sensors);
    }
    mapping.toSignals(sensors, values);
    return values;
  }

  private static String table(BusPlan plan, BusNode node) {
    TextTable table =
        new TextTable("Signal", "From", "Raw", "Field", "Value", "Age, ms", "Errors", "");
    for (BusNode.Reading reading : node.readings()) {
      Binding binding = plan.bindings().get(reading.binding());
      boolean seen = !Double.isNaN(reading.ageS());
      table.row(
          binding.signal(),
          binding.isCommand() ? "unit" : "bench",
          seen ? Long.toString(reading.raw()) : "",
          binding.field().isEmpty() ? "constant" : binding.field(),
          seen
              ? Numbers.significant(
                  binding.field().isEmpty() ? reading.value() : binding.toField(reading.value()), 6)
              : "",
          !seen
              ? "never"
              : binding.isCommand() ? Long.toString(Math.round(1e3 * reading.ageS())) : "",
          Long.toString(reading.errors()),
          reading.lastFault());
    }
    return table.plain();
  }
}
