package io.railhil.bench.study.calc;

import static io.railhil.bench.files.input.OptionValues.within;
import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.view.worksheet.Worksheet;
import io.railhil.calc.Haulage;
import io.railhil.plant.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The load that a vehicle can haul and start, by speed and gradient. */
public record HaulageCalculation(String name, String cars, List<Double> gradients) {

  /** Reads the files and does the work. */
  public Worksheet calculate() {
    Vehicle vehicle = VehicleFiles.load(name).vehicle();
    Haulage haulage =
        new Haulage(
            vehicle, TrainChoice.consist(vehicle, List.of(cars), 0).trailing().get(0).hull());
    Worksheet sheet = new Worksheet("Load of " + cars + " cars behind " + name);
    Worksheet.Table starts =
        sheet.table(
            "starting",
            "Starting load",
            Worksheet.Look.TABLE,
            "gradient_permille",
            "Gradient, ‰",
            "load_t",
            "Load, t");
    List<String> columns =
        new ArrayList<>(List.of("speed_kmh", "Speed, km/h", "effort_kn", "Effort, kN"));
    List<Double> distinct = gradients.stream().distinct().toList();
    for (double permille : distinct) {
      starts.add(
          permille, haulage.loadKg(0, within("--gradients", permille, -200, 200) / 1e3) / 1e3);
      columns.addAll(
          List.of(
              "load_on_" + Numbers.plain(permille) + "_permille_t",
              Numbers.plain(permille) + " ‰, t"));
    }
    Worksheet.Table loads =
        sheet.table(
            "hauled",
            "Load at a steady speed",
            Worksheet.Look.TABLE_AND_PLOT,
            columns.toArray(String[]::new));
    Arrays.stream(RoundSpeeds.upTo(vehicle.maxSpeedMps()))
        .skip(1)
        .forEach(
            kmh -> {
              List<Object> row =
                  new ArrayList<>(List.of(kmh, haulage.effortN(kmh / KMH_PER_MPS) / 1e3));
              distinct.forEach(
                  permille -> row.add(haulage.loadKg(kmh / KMH_PER_MPS, permille / 1e3) / 1e3));
              loads.add(row.toArray());
            });
    sheet.note(
        "Load = (effort - the vehicle's resistance and gradient) / those of a tonne of cars, with no acceleration left."
            + " On wheels, effort is capped by the design adhesion 0.161 + 7.5/(44 + V).");
    return sheet;
  }
}
