package io.railhil.bench.files.vehicle;

import static io.railhil.plant.vehicle.Units.GRAVITY_MPS2;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.files.yaml.YamlText;
import io.railhil.plant.brake.PipeTimes;
import io.railhil.plant.setup.Consist;
import io.railhil.plant.vehicle.HauledCars;
import io.railhil.plant.vehicle.Hull;
import io.railhil.plant.vehicle.Vehicle;
import io.railhil.plant.vehicle.Wheels;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The hardest service that a vehicle is meant for.
 *
 * @param maxLoadKg the most that each of its cars carries beyond its nominal mass
 * @param heaviestTrain the cars that it may haul, which may be none
 * @param heaviestTrainYaml the same, as the value of a scenario's {@code trailing}
 */
public record Envelope(
    double maxLoadKg,
    List<HauledCars> heaviestTrain,
    String heaviestTrainYaml,
    double rulingPermille) {
  /** Seats and standing room add this share to a car that is built to weigh its load. */
  private static final double PASSENGER_SHARE = 0.25;

  /** Fuel, sand and crew add this share to any other. */
  private static final double SUPPLIES_SHARE = 0.05;

  private static final double UNIT_PERMILLE = 35;
  private static final double HAULING_PERMILLE = 20;
  private static final double STARTING_PERMILLE = 5;

  /** No train starts with less than this share of its weight. */
  private static final double LEAST_RESISTANCE_PERMILLE = 1;

  private static final double DRY_ADHESION = 0.3;

  /** A gradient is planned to take this share of the force that starts or holds the train. */
  private static final double PLANNED_SHARE = 0.6;

  private static final double SLOW_RELEASE_FACTOR = 1.5;
  private static final double LIGHT_VEHICLE_KG = 30e3;
  private static final int MOST_TYPICAL_CARS = 16;

  public Envelope {
    heaviestTrain = List.copyOf(heaviestTrain);
  }

  /** Reads a vehicle file's {@code envelope}, which may be absent. */
  static Envelope read(Part root, Vehicle vehicle) {
    Part given = root.part("envelope", "max_load_t", "heaviest_train", "ruling_gradient_permille");
    boolean wheeled = vehicle.gear() instanceof Wheels;
    boolean weighs =
        vehicle.brake().loadWeighing() || vehicle.control().design().tractionFollowsLoad();
    double share = !wheeled ? 0 : weighs ? PASSENGER_SHARE : SUPPLIES_SHARE;
    double mostT = vehicle.mostLoadKg() / 1e3;
    Consist laden =
        new Consist(
            List.of(), 1e3 * given.number("max_load_t", 0, mostT, share * mostT), null, null);
    double weightN = weightN(vehicle, laden);
    double pullN = PLANNED_SHARE * startingN(vehicle, laden);
    double holdN = PLANNED_SHARE * holdingN(vehicle, laden);
    boolean hauls = wheeled && vehicle.cars().size() == 1;
    double permille =
        given.number(
            "ruling_gradient_permille",
            0,
            150,
            Math.floor(
                Math.min(
                    hauls ? HAULING_PERMILLE : UNIT_PERMILLE,
                    1e3 * Math.min(pullN, holdN) / weightN)));
    double spareN = hauls ? 1e3 * pullN / (permille + STARTING_PERMILLE) - weightN : 0;
    Node train = given.given("heaviest_train", typicalTrain(vehicle, spareN / GRAVITY_MPS2));
    return new Envelope(
        laden.loadKg(), Trailing.read(train), YamlText.flow(YamlText.tree(train)), permille);
  }

  /** Returns a sentence for each thing that no controller could do in this service. */
  public List<String> shortfalls(Vehicle vehicle) {
    Consist train = new Consist(heaviestTrain, maxLoadKg, null, null);
    double weightN = weightN(vehicle, train);
    return Stream.of(
            shortfall("hold", "holding brake", holdingN(vehicle, train), weightN, 0),
            shortfall(
                "start",
                "effort on a dry rail",
                startingN(vehicle, train),
                weightN,
                LEAST_RESISTANCE_PERMILLE),
            slowRelease(vehicle, train))
        .flatMap(Optional::stream)
        .toList();
  }

  /** A compressor is too small if the train would release much sooner with a large one. */
  private static Optional<String> slowRelease(Vehicle vehicle, Consist train) {
    double releaseS = PipeTimes.releaseFromEmptyS(vehicle, train, false);
    double amplyS = PipeTimes.releaseFromEmptyS(vehicle, train, true);
    return releaseS <= SLOW_RELEASE_FACTOR * amplyS
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "The vehicle's compressor and main reservoir are too small for its envelope's train. After an emergency brake, that releases in %.0f s, and would in %.0f s with enough air.",
                releaseS,
                amplyS));
  }

  private Optional<String> shortfall(
      String task, String force, double givenN, double weightN, double resistancePermille) {
    double neededN = (rulingPermille + resistancePermille) / 1e3 * weightN;
    return givenN >= neededN
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "The vehicle cannot %s its envelope's %.0f t on %s per mille. That takes %.1f kN, and its %s gives %.1f kN.",
                task,
                weightN / GRAVITY_MPS2 / 1e3,
                Numbers.plain(rulingPermille),
                neededN / 1e3,
                force,
                givenN / 1e3));
  }

  private static double weightN(Vehicle vehicle, Consist train) {
    return GRAVITY_MPS2 * train.hulls(vehicle).stream().mapToDouble(Hull::massKg).sum();
  }

  private static double startingN(Vehicle vehicle, Consist train) {
    double gripN =
        vehicle.gear() instanceof Wheels
            ? DRY_ADHESION * GRAVITY_MPS2 * train.drivenKg(vehicle)
            : weightN(vehicle, train);
    return Math.min(vehicle.traction().effort().forceN(0), gripN);
  }

  /** A vehicle without a holding brake is held by its full service brake. */
  private static double holdingN(Vehicle vehicle, Consist train) {
    double share = vehicle.brake().holdingShare();
    double ownN = vehicle.cars().stream().mapToDouble(car -> train.serviceN(vehicle, car)).sum();
    double hauledN =
        train.trailing().stream().mapToDouble(cars -> cars.count() * cars.brakeForceN()).sum();
    return (share > 0 ? share : 1) * (ownN + hauledN);
  }

  private static String typicalTrain(Vehicle vehicle, double spareKg) {
    String type = vehicle.massKg() < LIGHT_VEHICLE_KG ? "track-trailer" : "korail-coach";
    int count = (int) Math.min(MOST_TYPICAL_CARS, spareKg / Trailing.massKg(type));
    return count > 0 ? "[{ type: " + type + ", count: " + count + " }]" : "[]";
  }
}
