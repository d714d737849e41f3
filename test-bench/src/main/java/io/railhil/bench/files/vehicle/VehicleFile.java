package io.railhil.bench.files.vehicle;

import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.plant.drive.Shortfall;
import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.Design;
import io.railhil.plant.vehicle.Vehicle;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A vehicle as read.
 *
 * @param canonical the file's content without layout or comments, for the hash of a run's inputs
 * @param assumed each key that it leaves out, with the value taken for it
 * @param notes how its tables were read, where there was a choice
 */
public record VehicleFile(
    Vehicle vehicle,
    Envelope envelope,
    String canonical,
    List<String> assumed,
    List<String> notes) {
  /** Returns a sentence for each thing that the file promises, and that the vehicle cannot do. */
  public List<String> warnings() {
    return Stream.of(
            Shortfall.of(vehicle),
            topSpeedOutOfReach(),
            nothingToKeep(),
            envelope.shortfalls(vehicle))
        .flatMap(List::stream)
        .toList();
  }

  private List<String> nothingToKeep() {
    boolean kept = vehicle.control().design().emergencyElectric() == Design.EmergencyElectric.KEPT;
    return kept && vehicle.traction().electricBrake().peakN() == 0
        ? List.of(
            "The vehicle is to keep its electric brake in an emergency, but has no traction.electric_brake.")
        : List.of();
  }

  private List<String> topSpeedOutOfReach() {
    double topKmh = vehicle.maxSpeedMps() * KMH_PER_MPS;
    return DoubleStream.iterate(1, kmh -> kmh <= topKmh, kmh -> kmh + 1)
        .filter(kmh -> effortN(kmh) < resistanceN(kmh))
        .limit(1)
        .mapToObj(
            kmh ->
                String.format(
                    Locale.ROOT,
                    "The vehicle cannot reach its top speed of %.0f km/h, alone and on the level. It stays under %.0f km/h; at its top speed, its effort is %.1f kN and its resistance %.1f kN.",
                    topKmh,
                    kmh,
                    effortN(topKmh) / 1e3,
                    resistanceN(topKmh) / 1e3))
        .toList();
  }

  private double effortN(double kmh) {
    return vehicle.traction().effort().forceN(kmh / KMH_PER_MPS);
  }

  private double resistanceN(double kmh) {
    return vehicle.cars().stream()
        .map(Car::hull)
        .mapToDouble(hull -> hull.resistance().forceN(hull.massKg(), kmh / KMH_PER_MPS))
        .sum();
  }
}
