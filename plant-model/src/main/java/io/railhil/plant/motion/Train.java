package io.railhil.plant.motion;

import io.railhil.plant.adhesion.RailHead;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.CouplerSpec;
import io.railhil.plant.vehicle.Hull;
import io.railhil.plant.vehicle.Levitation;
import io.railhil.plant.vehicle.Vehicle;
import io.railhil.plant.vehicle.Wheels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The vehicle and what it hauls, moving along the route as one body or as one for each car.
 * Position, speed and acceleration are those of the front.
 */
public final class Train {
  private final List<CarBody> cars = new ArrayList<>();
  private final int ownCount;
  private final Body[] bodies;
  private final Coupler[] couplers;
  private final SharedBogie[] sharedBogies;
  private final RideFilter ride;
  private final double lengthM;
  private final double firstLoadKg;
  private double loadKg;

  /** The energy that came aboard with changes of the load. */
  private double boardedJ;

  public Train(PlantSetup setup, RailHead head) {
    List<Hull> hulls = setup.consist().hulls(setup.vehicle());
    ownCount = setup.vehicle().cars().size();
    double aheadM = 0;
    for (Hull hull : hulls) {
      cars.add(car(setup, head, cars.size(), hull, aheadM + hull.lengthM() / 2));
      aheadM += hull.lengthM();
    }
    lengthM = aheadM;
    List<WheeledCar> wheeled = only(WheeledCar.class);
    sharedBogies =
        IntStream.range(1, wheeled.size())
            .mapToObj(i -> wheeled.get(i - 1).sharedWith(wheeled.get(i)))
            .flatMap(Optional::stream)
            .toArray(SharedBogie[]::new);
    balanceBogies();
    CouplerSpec spec = setup.consist().couplers();
    Stream<List<CarBody>> groups = spec == null ? Stream.of(cars) : cars.stream().map(List::of);
    bodies =
        groups
            .map(own -> new Body(own, setup.initialSpeedMps(), setup.stepS()))
            .toArray(Body[]::new);
    for (Body body : bodies) {
      body.frontM = setup.initialPositionM();
    }
    couplers = new Coupler[bodies.length - 1];
    if (spec != null) {
      double lightestKg = hulls.stream().mapToDouble(Hull::massKg).min().orElseThrow();
      Coupler.requireStable(spec, lightestKg, setup.stepS());
      Arrays.setAll(couplers, i -> new Coupler(spec, bodies[i], bodies[i + 1], setup.stepS()));
    }
    ride = new RideFilter(setup.stepS());
    firstLoadKg = setup.consist().loadKg();
    loadKg = firstLoadKg;
  }

  private static CarBody car(
      PlantSetup setup, RailHead head, int index, Hull hull, double offsetM) {
    Vehicle vehicle = setup.vehicle();
    if (index >= vehicle.cars().size()) {
      return new HauledCar(hull, setup.route(), head, offsetM);
    }
    Car car = vehicle.cars().get(index);
    return vehicle.gear() instanceof Wheels
        ? new WheeledCar(car, vehicle.ends().get(index), hull, setup, head, offsetM)
        : new LevitatedCar(car, hull, (Levitation) vehicle.gear(), setup, offsetM);
  }

  /** Advances one step under the forces last set on axles and hauled cars. */
  public void step() {
    double aheadN = 0;
    for (int i = 0; i < bodies.length; i++) {
      double behindN = i < couplers.length ? couplers[i].step() : 0;
      bodies[i].step(aheadN - behindN);
      aheadN = behindN;
    }
    balanceBogies();
    ride.step(accelMps2());
  }

  private void balanceBogies() {
    for (SharedBogie bogie : sharedBogies) {
      bogie.balance();
    }
  }

  /** Sets what each of the vehicle's own cars carries beyond its nominal mass. */
  public void load(double eachKg) {
    double beforeJ = kineticJ() + potentialJ();
    loadKg = eachKg;
    for (int i = 0; i < ownCount; i++) {
      cars.get(i).carry(eachKg - firstLoadKg);
    }
    for (Body body : bodies) {
      body.weigh();
    }
    boardedJ += kineticJ() + potentialJ() - beforeJ;
  }

  public double loadKg() {
    return loadKg;
  }

  public List<CarBody> ownCars() {
    return List.copyOf(cars.subList(0, ownCount));
  }

  public List<HauledCar> hauledCars() {
    return only(HauledCar.class);
  }

  public List<LevitatedCar> levitatedCars() {
    return only(LevitatedCar.class);
  }

  private <T> List<T> only(Class<T> kind) {
    return cars.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Returns the axles of the vehicle's own cars, from the front. */
  public List<Axle> axles() {
    return cars.stream().flatMap(car -> car.axles().stream()).toList();
  }

  /** Returns the couplers from the front; none if the train is rigid. */
  public List<Coupler> couplers() {
    return List.of(couplers);
  }

  public double lengthM() {
    return lengthM;
  }

  public double positionM() {
    return bodies[0].frontM;
  }

  public double speedMps() {
    return bodies[0].speedMps;
  }

  public double accelMps2() {
    return bodies[0].accelMps2;
  }

  public double jerkMps3() {
    return ride.jerkMps3();
  }

  /** Returns kinetic energy, rotation included. */
  public double kineticJ() {
    double sumJ = 0;
    for (Body body : bodies) {
      sumJ += body.kineticJ();
    }
    return sumJ;
  }

  /**
   * Returns potential energy: height above the route's start, and the couplers' springs. A load's
   * is counted from where it came aboard.
   */
  public double potentialJ() {
    double sumJ = -boardedJ;
    for (Body body : bodies) {
      sumJ += body.potentialJ();
    }
    for (Coupler coupler : couplers) {
      sumJ += coupler.storedJ();
    }
    return sumJ;
  }

  /** Returns what resistance, brakes, creep and couplers have turned to heat. */
  public double lostJ() {
    double sumJ = 0;
    for (Body body : bodies) {
      sumJ += body.lostJ;
    }
    for (Coupler coupler : couplers) {
      sumJ += coupler.lostJ;
    }
    return sumJ;
  }
}
