package io.railhil.plant.cab;

import java.util.List;

/** The driver's desk. */
public final class Levers {
  public double throttle;
  public double brake;
  public double dynamicBrake;
  public double indirectBrake;
  public boolean emergency;
  public boolean parking;
  public boolean land;
  public int direction = 1;
  public boolean wheelProtection = true;

  public Levers() {}

  public List<Lever> list() {
    return List.of(
        new Lever("driver.throttle", 0, 1, false, value -> throttle = value),
        new Lever("driver.brake", 0, 1, false, value -> brake = value),
        new Lever("driver.dynamic_brake", 0, 1, false, value -> dynamicBrake = value),
        new Lever("driver.indirect_brake", 0, 1, false, value -> indirectBrake = value),
        new Lever("driver.emergency", 0, 1, true, value -> emergency = value != 0),
        new Lever("driver.parking", 0, 1, true, value -> parking = value != 0),
        new Lever("driver.direction", -1, 1, true, value -> direction = (int) value),
        new Lever("driver.wheel_protection", 0, 1, true, value -> wheelProtection = value != 0));
  }

  public boolean braking() {
    return emergency || brake > 0 || dynamicBrake > 0 || indirectBrake > 0;
  }
}
