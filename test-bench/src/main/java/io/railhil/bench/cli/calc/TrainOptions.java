package io.railhil.bench.cli.calc;

import io.railhil.bench.study.calc.TrainChoice;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make up a train. */
final class TrainOptions {
  @Option(
      names = "--vehicle",
      required = true,
      paramLabel = "NAME|FILE",
      description =
          "A built-in vehicle or a vehicle file; for runtime and curves, also one or more railtoolkit files.")
  List<String> vehicles = new ArrayList<>();

  @Option(
      names = "--train",
      paramLabel = "ID",
      description = "Which of a railtoolkit file's trains.")
  @Nullable String trainId;

  @Option(
      names = "--formation",
      split = ",",
      paramLabel = "ID[:COUNT]",
      description = "Makes a train of railtoolkit vehicles.")
  List<String> formation = new ArrayList<>();

  @Option(
      names = "--trailing",
      paramLabel = "TYPE[:COUNT[:MASS_T[:MAX_KMH]]]",
      description = "Hauled cars, such as korail-coach:15:40. It may be repeated.")
  List<String> trailing = new ArrayList<>();

  @Option(
      names = "--load-t",
      paramLabel = "N",
      description = "What each of the vehicle's own cars carries beyond its nominal mass.")
  double loadT;

  TrainChoice choice() {
    return new TrainChoice(vehicles, trainId, formation, trailing, loadT);
  }
}
