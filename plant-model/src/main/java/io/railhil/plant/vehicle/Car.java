package io.railhil.plant.vehicle;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * One of the vehicle's own cars, which the controllers sense and command.
 *
 * @param axles wheelsets, or brake units on a levitated car
 * @param drives for each drive on this car, the axles it turns, counted from 0
 */
public record Car(Hull hull, int axles, List<List<Integer>> drives, Friction friction) {
  /** The car's friction brake, at its nominal mass and with cold pads at low speed. */
  public record Friction(double serviceForceN, double serviceBar, double emergencyBar) {
    public Friction {
      Require.positive("brake force and pressure", serviceForceN, serviceBar, emergencyBar);
    }
  }

  public Car {
    drives = drives.stream().map(List::copyOf).toList();
    Require.that(axles >= 2, "a car needs at least two axles");
    Set<Integer> driven = new HashSet<>();
    for (List<Integer> drive : drives) {
      Require.that(!drive.isEmpty(), "a drive needs an axle");
      for (int axle : drive) {
        Require.that(axle >= 0 && axle < axles, "the car has no axle " + (axle + 1));
        Require.that(driven.add(axle), "axle " + (axle + 1) + " has two drives");
      }
    }
  }

  /** Returns whether a drive turns an axle, counted from 0. */
  public boolean isDriven(int axle) {
    return drives.stream().anyMatch(drive -> drive.contains(axle));
  }
}
