package io.railhil.bench.study.calc;

import static io.railhil.bench.files.input.OptionValues.within;
import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.bench.view.worksheet.Worksheet;
import io.railhil.calc.ImpossibleRunException;
import io.railhil.calc.Stopping;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Stopping distance by mean values, beside the step-by-step result. */
public record StoppingCalculation(
    TrainChoice train, @Nullable Double speedKmh, double permille, boolean service) {

  /** Reads the files and does the work. */
  public Worksheet calculate() {
    TrainChoice.Made made = train.made();
    double topMps = made.vehicle().maxSpeedMps();
    double fromMps =
        speedKmh == null
            ? topMps
            : within("--speed-kmh", speedKmh, 1, Math.rint(1.25 * topMps * KMH_PER_MPS))
                / KMH_PER_MPS;
    double gradient = within("--gradient-permille", permille, -200, 200) / 1e3;
    Worksheet sheet =
        new Worksheet((service ? "Full service" : "Emergency") + " stop of " + train.name());
    try {
      Stopping stop = Stopping.of(made.vehicle(), made.consist(), !service, fromMps, gradient);
      sheet.value("speed_kmh", "Speed", fromMps * KMH_PER_MPS, "km/h", "v");
      sheet.value("gradient_permille", "Gradient", permille, "‰", "");
      sheet.value(
          "equivalent_time_s",
          "Equivalent response time",
          stop.equivalentTimeS(),
          "s",
          "te = delay + rise/2, weighted by force");
      sheet.value("brake_force_kn", "Brake force", stop.brakeForceN() / 1e3, "kN", "at 2/3 v");
      sheet.value("resistance_kn", "Resistance", stop.resistanceN() / 1e3, "kN", "at 2/3 v");
      sheet.value(
          "deceleration_mps2",
          "Equivalent deceleration",
          stop.decelerationMps2(),
          "m/s²",
          "ae = forces / (static + rotating mass)");
      sheet.value(
          "mean_value_distance_m",
          "Distance by mean values",
          stop.meanValueDistanceM(),
          "m",
          "v te + v²/(2 ae), with gradient and resistance during te");
      sheet.value(
          "stepwise_distance_m",
          "Distance step by step",
          stop.stepwiseDistanceM(),
          "m",
          "each brake on its own build-up");
      sheet.value("stepwise_time_s", "Time step by step", stop.stepwiseTimeS(), "s", "");
      Worksheet.Table bySpeed =
          sheet.table(
              "by_speed",
              "From lower speeds",
              Worksheet.Look.TABLE_AND_PLOT,
              "speed_kmh",
              "Speed, km/h",
              "mean_value_distance_m",
              "Mean values, m",
              "stepwise_distance_m",
              "Step by step, m");
      for (double kmh : Arrays.stream(RoundSpeeds.upTo(fromMps)).skip(1).toArray()) {
        Stopping lower =
            Stopping.of(made.vehicle(), made.consist(), !service, kmh / KMH_PER_MPS, gradient);
        bySpeed.add(kmh, lower.meanValueDistanceM(), lower.stepwiseDistanceM());
      }
      sheet.note("Both assume dry rail and cold pads. A closed-loop run includes slide and fade.");
    } catch (ImpossibleRunException e) {
      sheet.fail(String.valueOf(e.getMessage()));
    }
    return sheet;
  }
}
