package io.railhil.bench.cli;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.run.check.Slots;
import io.railhil.bench.run.driver.Orders;
import io.railhil.bench.run.scenario.Rig;
import io.railhil.plant.fault.FaultParameter;
import io.railhil.plant.fault.FaultType;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code railhil list}. */
@Command(
    name = "list",
    description = "Lists the built-in vehicles, or a vehicle's signals or faults.")
final class ListCommand implements Runnable {
  private static final List<String> TOPICS = List.of("vehicles", "signals", "faults");

  private record Row(String name, String meaning) {}

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "vehicles|signals|faults", description = "What to list.")
  String topic = "";

  @Option(
      names = "--vehicle",
      paramLabel = "NAME|FILE",
      description = "Whose signals or faults (default: ${DEFAULT-VALUE}).")
  String vehicle = VehicleFiles.builtInNames().iterator().next();

  @Override
  public void run() {
    List<Row> rows =
        switch (topic) {
          case "vehicles" -> vehicles();
          case "signals" -> signals();
          case "faults" -> faults();
          default -> throw new InputException("list", Suggestions.unknown("topic", topic, TOPICS));
        };
    int width = rows.stream().mapToInt(row -> row.name().length()).max().orElse(0);
    for (Row row : rows) {
      String gap = " ".repeat(width + 2 - row.name().length());
      spec.commandLine().getOut().println(row.name() + gap + row.meaning());
    }
  }

  private static List<Row> vehicles() {
    List<Row> rows = new ArrayList<>();
    for (String name : VehicleFiles.builtInNames()) {
      Vehicle built = VehicleFiles.builtIn(name).vehicle();
      rows.add(
          new Row(name, built.name() + ", " + Math.round(built.maxSpeedMps() * 3.6) + " km/h"));
    }
    return rows;
  }

  private List<Row> signals() {
    List<Row> rows = new ArrayList<>(List.of(new Row(Slots.TIME, "Simulated time")));
    rig().allSignals().forEach(signal -> rows.add(new Row(signal.name(), signal.meaning())));
    return rows;
  }

  private List<Row> faults() {
    List<Row> rows = new ArrayList<>();
    for (FaultType type : rig().plant().faults().types()) {
      rows.add(new Row(type.name(), type.meaning()));
      for (FaultParameter parameter : type.parameters()) {
        String range =
            parameter.choices().isEmpty()
                ? Numbers.plain(parameter.min()) + " to " + Numbers.plain(parameter.max())
                : String.join(", ", parameter.choices());
        range = parameter.isText() ? "text" : range;
        if (parameter.byDefault() != null) {
          range += "; default " + parameter.byDefault();
        }
        rows.add(new Row("  " + parameter.name(), parameter.meaning() + " (" + range + ")"));
      }
    }
    return rows;
  }

  private Rig rig() {
    return new Rig(PlantSetup.alone(VehicleFiles.load(vehicle).vehicle()), Orders.FLAT_OUT);
  }
}
