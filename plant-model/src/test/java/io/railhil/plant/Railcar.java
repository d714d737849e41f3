package io.railhil.plant;

import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.Characteristic;
import io.railhil.plant.vehicle.Control;
import io.railhil.plant.vehicle.DistributorTiming;
import io.railhil.plant.vehicle.EngineSpec;
import io.railhil.plant.vehicle.Heating;
import io.railhil.plant.vehicle.Hull;
import io.railhil.plant.vehicle.Resistance;
import io.railhil.plant.vehicle.Sensing;
import io.railhil.plant.vehicle.Traction;
import io.railhil.plant.vehicle.Vehicle;
import io.railhil.plant.vehicle.Wheels;
import java.util.List;

/** A diesel railcar with round figures, for tests of this module and of the calculations. */
public final class Railcar {
  private static final Resistance.Quadratic NONE = new Resistance.Quadratic(0, 0, 0);
  private static final Sensing.Channel EXACT = new Sensing.Channel(0, 0);

  /** It has 40 t, 4 t of rotating mass, and no resistance. */
  public static final Hull HULL = new Hull(40e3, 20, 4e3, new Resistance(NONE, NONE, 0, 0, 0));

  /**
   * Its engine gives 50 kN up to 8 m/s. Its cylinders touch at 0.4 bar, and give 36 kN at 3.4 bar
   * and 42 kN at the emergency pressure, after a dead time of 0.2 s and with a lag of 0.3 s.
   */
  public static final Vehicle VEHICLE =
      new Vehicle(
          "railcar",
          30,
          List.of(new Car(HULL, 4, List.of(List.of(0, 1)), new Car.Friction(36e3, 3.4, 3.9))),
          new Wheels(0.9, 0.9, 100, 2.5, 14, 0.5, 1, 1.5, false, null, List.of()),
          new Traction(
              new Characteristic(List.of(new Characteristic.Point(0, 50e3)), 400e3),
              Characteristic.NONE,
              0,
              new EngineSpec(
                  500e3,
                  List.of(new EngineSpec.Efficiency(8, 0.8)),
                  1,
                  0.25,
                  new EngineSpec.Fuel(10e3, 0.4),
                  0.03),
              new Heating(1e-4, 600, 120)),
          null,
          new AirBrake(
              new AirBrake.Cylinders(0.4, 6, 0.2, 0.3, 0.05, 5, 1),
              new AirBrake.Discs(300, 600, 0),
              DistributorTiming.MODE_P,
              new AirBrake.Air(1000, 10, 20),
              20e3,
              0.5,
              false,
              null),
          new Control(0.002, 0.01, 1, 0.1),
          new Sensing(EXACT, 0, EXACT, EXACT));

  private Railcar() {}
}
