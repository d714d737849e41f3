package io.railhil.benchmarks.vehicles;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A vehicle's cars and axles, and which of them are driven.
 *
 * @param axlesEach the axles of each drive
 */
record Layout(List<Car> cars, int axlesEach) {
  /** Its axles are counted from 1. */
  record Car(int axles, List<List<Integer>> drives) {}

  /** Draws one in which a drive has one axle, or those of a bogie. */
  static Layout of(Family family, boolean bogieDrives, Dice dice) {
    int count = dice.whole(family.size().fewestCars(), family.size().mostCars());
    boolean articulated = count > 1 && !family.equals(Family.METRO) && dice.chance(0.35);
    int perBogie = axlesPerBogie(family, dice);
    int axlesEach = bogieDrives ? (articulated ? 2 : perBogie) : 1;
    double driven = dice.within(family.power().driven());
    List<Car> cars = new ArrayList<>();
    double owed = 1 - driven;
    for (int car = 0; car < count; car++) {
      boolean end = car == 0 || car == count - 1;
      int axles = articulated ? (end ? 3 : 2) : 2 * perBogie;
      List<List<Integer>> drives = new ArrayList<>();
      for (List<Integer> bogie : ownBogies(articulated, car, count, axles)) {
        owed += articulated ? 1 : driven;
        if (owed > 1 - 1e-9) {
          owed--;
          drives.addAll(axlesEach > 1 ? List.of(bogie) : bogie.stream().map(List::of).toList());
        }
      }
      cars.add(new Car(axles, drives));
    }
    return new Layout(cars, axlesEach);
  }

  private static int axlesPerBogie(Family family, Dice dice) {
    if (family.isLocomotive()) {
      return dice.whole(2, 3);
    }
    boolean mayBeSmall = family.equals(Family.TRAM) || family.equals(Family.BATTERY_VEHICLE);
    return mayBeSmall && dice.chance(0.5) ? 1 : 2;
  }

  private static List<List<Integer>> ownBogies(boolean articulated, int car, int count, int axles) {
    if (articulated) {
      return car == 0
          ? List.of(List.of(1, 2))
          : car == count - 1 ? List.of(List.of(2, 3)) : List.of();
    }
    return List.of(
        IntStream.rangeClosed(1, axles / 2).boxed().toList(),
        IntStream.rangeClosed(axles / 2 + 1, axles).boxed().toList());
  }

  int axles() {
    return cars.stream().mapToInt(Car::axles).sum();
  }

  int drives() {
    return cars.stream().mapToInt(car -> car.drives().size()).sum();
  }

  int drivenAxles() {
    return drives() * axlesEach;
  }
}
