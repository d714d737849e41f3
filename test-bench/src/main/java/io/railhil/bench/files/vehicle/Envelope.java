package io.railhil.bench.files.vehicle;

import static io.railhil.plant.vehicle.Units.GRAVITY_MPS2;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.yaml.YamlText;
import io.railhil.plant.setup.Consist;
import io.railhil.plant.vehicle.HauledCars;
import io.railhil.plant.vehicle.Hull;
import io.railhil.plant.vehicle.Vehicle;
import io.railhil.plant.vehicle.Wheels;
import java.util.List;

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
  private static final double DRY_ADHESION = 0.3;

  /** A gradient is planned to take this share of the force that starts or holds the train. */
  private static final double PLANNED_SHARE = 0.6;

  private static final double LIGHT_VEHICLE_KG = 30e3;
  private static final int MOST_TYPICAL_CARS = 16;

  public Envelope {
    heaviestTrain = List.copyOf(heaviestTrain);
  }

  /** Reads a vehicle file's {@code envelope}, which may be absent. */
  static Envelope read(Part root, Vehicle vehicle) {
    Part given = root.part("envelope", "max_load_t", "heaviest_train", "ruling_gradient_permille");
    boolean wheeled = vehicle.gear() instanceof Wheels;
    double share = !wheeled ? 0 : vehicle.brake().loadWeighing() ? PASSENGER_SHARE : SUPPLIES_SHARE;
    double mostT = vehicle.mostLoadKg() / 1e3;
    Consist laden =
        new Consist(
            List.of(), 1e3 * given.number("max_load_t", 0, mostT, share * mostT), null, null);
    double weightN = GRAVITY_MPS2 * laden.hulls(vehicle).stream().mapToDouble(Hull::massKg).sum();
    double gripN = wheeled ? DRY_ADHESION * GRAVITY_MPS2 * laden.drivenKg(vehicle) : weightN;
    double pullN = PLANNED_SHARE * Math.min(vehicle.traction().effort().forceN(0), gripN);
    double holdingShare = vehicle.brake().holdingShare();
    double holdN =
        PLANNED_SHARE
            * (holdingShare > 0 ? holdingShare : 1)
            * vehicle.cars().stream().mapToDouble(car -> laden.serviceN(vehicle, car)).sum();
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

  private static String typicalTrain(Vehicle vehicle, double spareKg) {
    String type = vehicle.massKg() < LIGHT_VEHICLE_KG ? "track-trailer" : "korail-coach";
    int count = (int) Math.min(MOST_TYPICAL_CARS, spareKg / Trailing.massKg(type));
    return count > 0 ? "[{ type: " + type + ", count: " + count + " }]" : "[]";
  }
}
