package io.railhil.bench.files.vehicle;

import io.railhil.bench.files.input.Node;
import io.railhil.plant.vehicle.Car;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Ways of reading a value that every part of a vehicle file shares. */
final class VehicleValues {
  private static final double MAX_CAR_T = 400;

  private VehicleValues() {}

  /** Builds a record, and turns its refusal into an error at the node. */
  static <T> T at(Node node, Supplier<T> builder) {
    try {
      return builder.get();
    } catch (IllegalArgumentException e) {
      throw node.error(String.valueOf(e.getMessage()));
    }
  }

  static double massKg(Node tonnes) {
    double value = tonnes.number(-Double.MAX_VALUE, Double.MAX_VALUE);
    if (value > MAX_CAR_T) {
      throw tonnes.error(
          "mass_t is "
              + tonnes.text()
              + ", above the limit of 400 t for one car; is it in kilograms, or the whole train's?");
    }
    return tonnes.number(0.1, MAX_CAR_T) * 1e3;
  }

  /** Returns the one of these keys that a map has. */
  static String oneOf(Node node, String... keys) {
    List<String> present = Arrays.stream(keys).filter(node::has).toList();
    if (present.size() != 1) {
      String found =
          present.isEmpty()
              ? ""
              : "; it has %s, and null takes away a key that based_on brings"
                  .formatted(String.join(" and ", present));
      throw node.error(
          "exactly one of these keys is needed here: " + String.join(", ", keys) + found);
    }
    return present.get(0);
  }

  static double massKg(List<Car> cars) {
    return cars.stream().mapToDouble(car -> car.hull().massKg()).sum();
  }
}
