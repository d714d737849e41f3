package io.railhil.plant.vehicle;

import io.railhil.proto.Frame;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A locomotive or a multiple unit: everything that the two controllers control.
 *
 * @param supply null if its drives are engines
 */
public record Vehicle(
    String name,
    double maxSpeedMps,
    List<Car> cars,
    RunningGear gear,
    Traction traction,
    @Nullable Supply supply,
    AirBrake brake,
    Control control,
    Sensing sensing) {
  public Vehicle {
    cars = List.copyOf(cars);
    Require.positive("top speed", maxSpeedMps);
    Require.that(
        (supply == null) == (traction.drive() instanceof EngineSpec),
        "motors need a supply, and engines have none");
    Require.that(
        gear instanceof Levitation == traction.drive() instanceof LinearSpec,
        "levitation and linear motors go together");
    Require.that(cars.stream().anyMatch(car -> !car.drives().isEmpty()), "no car has a drive");
    if (traction.drive() instanceof InductionSpec motors && motors.inParallel() > 1) {
      Require.that(
          cars.stream()
              .flatMap(car -> car.drives().stream())
              .allMatch(axles -> axles.size() == motors.inParallel()),
          "with in_parallel: %d, every drive must list that many axles, one for each motor"
              .formatted(motors.inParallel()));
    }
    Require.that(
        cars.stream().mapToInt(Car::axles).sum() <= Frame.MAX_ENTRIES,
        "a vehicle may have at most " + Frame.MAX_ENTRIES + " axles");
    boolean articulated = CarEnds.of(cars).stream().anyMatch(CarEnds::rearShared);
    Require.that(
        gear instanceof Wheels || !articulated, "a levitated car needs an even number of axles");
  }

  /** Returns how each car's axles stand. */
  public List<CarEnds> ends() {
    return CarEnds.of(cars);
  }

  /** Returns, for each bogie, its axles, counted from 0 at the vehicle's front. */
  public List<List<Integer>> bogieAxles() {
    List<List<Integer>> bogies = new ArrayList<>();
    int first = 0;
    for (CarEnds car : ends()) {
      int rear = first + car.front();
      int next = rear + car.rear();
      if (!car.frontShared()) {
        bogies.add(IntStream.range(first, rear).boxed().toList());
      }
      bogies.add(IntStream.range(rear, car.rearShared() ? next + 1 : next).boxed().toList());
      first = next;
    }
    return bogies;
  }

  /** Returns the mass on each axle at rest, with a load on every car. A bogie evens it out. */
  public double[] axleKg(double loadKg) {
    double[] axleKg =
        cars.stream()
            .flatMap(car -> Collections.nCopies(car.axles(), car).stream())
            .mapToDouble(car -> (car.hull().massKg() + loadKg) / car.axles())
            .toArray();
    for (List<Integer> bogie : bogieAxles()) {
      double meanKg = (axleKg[bogie.get(0)] + axleKg[bogie.get(bogie.size() - 1)]) / 2;
      bogie.forEach(axle -> axleKg[axle] = meanKg);
    }
    return axleKg;
  }

  /** Returns the travel between two pulses of an axle's speed sensor. */
  public double pulseM(int axle) {
    boolean driven = driveAxles().stream().anyMatch(own -> own.contains(axle));
    return gear instanceof Wheels wheels && !driven ? wheels.trailingPulseM() : gear.pulseM();
  }

  /** Returns the number of axles on its own cars. */
  public int axleCount() {
    return cars.stream().mapToInt(Car::axles).sum();
  }

  /** Returns, for each drive, the axles it turns, counted from 0 at the vehicle's front. */
  public List<List<Integer>> driveAxles() {
    List<List<Integer>> drives = new ArrayList<>();
    int axlesAhead = 0;
    for (Car car : cars) {
      int first = axlesAhead;
      car.drives().forEach(axles -> drives.add(axles.stream().map(axle -> first + axle).toList()));
      axlesAhead += car.axles();
    }
    return drives;
  }

  /** Returns the nominal mass of its own cars. */
  public double massKg() {
    return cars.stream().mapToDouble(car -> car.hull().massKg()).sum();
  }

  /**
   * Returns the most that each car can be given beyond its nominal mass, which doubles the
   * lightest.
   */
  public double mostLoadKg() {
    return cars.stream().mapToDouble(car -> car.hull().massKg()).min().orElseThrow();
  }

  /** Returns the least, which is negative and halves that car. */
  public double leastLoadKg() {
    return -mostLoadKg() / 2;
  }

  /** Returns true if engines turn its wheels or its generator. */
  public boolean burnsFuel() {
    return supply == null || supply.source() instanceof Supply.Generator;
  }
}
