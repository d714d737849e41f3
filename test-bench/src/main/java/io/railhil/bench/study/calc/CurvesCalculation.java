package io.railhil.bench.study.calc;

import static io.railhil.bench.files.input.OptionValues.within;
import static io.railhil.plant.vehicle.Units.GRAVITY_MPS2;
import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.bench.view.worksheet.Worksheet;
import io.railhil.calc.Curves;
import io.railhil.calc.RollingStock;
import java.util.List;

/** Effort, resistance, residual acceleration and balancing speeds. */
public record CurvesCalculation(TrainChoice train, List<Double> gradients) {

  /** Reads the files and does the work. */
  public Worksheet calculate() {
    RollingStock stock = train.stock();
    Worksheet sheet = new Worksheet("Curves of " + train.name());
    sheet.value("mass_t", "Mass", stock.massKg() / 1e3, "t", "");
    sheet.value(
        "inertia_t",
        "With rotating mass",
        stock.inertiaKg() / 1e3,
        "t",
        "acceleration = (effort - resistance - gradient) / this");
    Worksheet.Table curves =
        sheet.table(
            "curves",
            "On the level",
            Worksheet.Look.TABLE_AND_PLOT,
            "speed_kmh",
            "Speed, km/h",
            "effort_kn",
            "Effort, kN",
            "resistance_kn",
            "Resistance, kN",
            "acceleration_mps2",
            "Acceleration, m/s²");
    for (double kmh : RoundSpeeds.upTo(stock.maxSpeedMps())) {
      double mps = kmh / KMH_PER_MPS;
      curves.add(
          kmh,
          stock.effortN(mps) / 1e3,
          stock.resistanceN(mps) / 1e3,
          Curves.residualMps2(stock, mps, 0));
    }
    Worksheet.Table balances =
        sheet.table(
            "balancing",
            "Balancing speed, up to the top speed",
            Worksheet.Look.TABLE,
            "gradient_permille",
            "Gradient, ‰",
            "gradient_kn",
            "Its force, kN",
            "speed_kmh",
            "Speed, km/h",
            "starts",
            "Can start");
    for (double permille : gradients) {
      double gradient = within("--gradients", permille, -200, 200) / 1e3;
      balances.add(
          permille,
          stock.massKg() * GRAVITY_MPS2 * gradient / 1e3,
          Curves.balancingSpeedMps(stock, gradient) * KMH_PER_MPS,
          Curves.residualMps2(stock, 0, gradient) > 0);
    }
    return sheet;
  }
}
