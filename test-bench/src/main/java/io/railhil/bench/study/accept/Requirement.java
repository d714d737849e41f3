package io.railhil.bench.study.accept;

import java.util.Arrays;
import java.util.List;

/** What a pair of controllers must achieve: one measure of the plant's truth, and its limit. */
public enum Requirement {
  EFFORT("%", atMost(5), "Error of tractive force against throttle and curve, once built up"),
  TOP_SPEED("%", atMost(5), "Tractive force 4 % above top speed, over the curve's"),
  TRACTION_JERK("%", atMost(125), "Jerk as traction builds up, over the vehicle's limit"),
  TRACTION_CUT("s", atMost(2), "From a service brake until traction is down to a tenth"),
  BRAKE("%", atMost(5), "Error of the service brake against the demand, once built up"),
  BRAKE_JERK("%", atMost(125), "Jerk as the service brake builds up, over the vehicle's limit"),
  DYNAMIC_BRAKE("%", atMost(5), "Error of the electric brake against its own lever"),
  ELECTRIC_FIRST("%", atLeast(90), "Electric brake in a service stop, over what it could give"),
  HAND_OVER("%", atMost(5), "Error of the brake force while air takes over near rest"),
  HAND_OVER_JERK("m/s3", atMost(1.5), "Jerk while air takes over near rest"),
  AXLE_BRAKE("%", atMost(120), "Both brakes on a drive's axles, over the most that one may give"),
  FILL("s", atMost(0.7), "From losing the electric brake to 90 % of the demand, less valve time"),
  EMERGENCY_CUT("s", atMost(1), "From an emergency brake until traction is down to a tenth"),
  EMERGENCY_DISTANCE("%", atMost(110), "Emergency stop on dry rail, over the calculated distance"),
  HOLD("m", atMost(0.01), "Movement on a gradient after the driver releases the brake at rest"),
  ROLLBACK("m", atMost(0.1), "Rollback in a start on that gradient"),
  HILL_START("s", atMost(5), "Time to 1 km/h on that gradient, less traction's build-up time"),
  LOAD("%", atMost(5), "Error of the service brake with a quarter more or less mass"),
  MOTOR_LOSS("%", atLeast(90), "Traction after losing drives, over the others' share of the curve"),
  OVERLOAD("%", atMost(105), "Force of a remaining motor, over its share of the curve"),
  HOT_DRIVE("s", atMost(2), "From overheating until that drive's force is down to a tenth"),
  SLIP_SPEED("km/h", atMost(15), "Wheel slip under full power on a slippery rail"),
  SLIP_ADHESION("%", atLeast(90), "Mean tractive force on that rail, over the adhesion peak"),
  LOCK_FAST("s", atMost(0), "Longest wheel lock above 30 km/h"),
  LOCK_SLOW("s", atMost(0.4), "Longest wheel lock from 30 to 5 km/h"),
  SLIDE_SPEED("s", atMost(3), "Longest slide at more than 30 km/h below the train's speed"),
  SLIDE_ADHESION("%", atLeast(85), "Mean brake force on a slippery rail, over the adhesion peak"),
  SLIDE_DISTANCE("%", atMost(125), "Emergency stop there, over a dry one scaled to the adhesion"),
  SLIDE_AIR("times", atMost(15), "Air used in that stop, over a dry one"),
  VENTING("s", atMost(10), "Longest that a dump valve keeps a brake off, with a false speed"),
  SENSOR_TRACTION("%", atLeast(90), "Traction with a stuck speed sensor, over the other drives'"),
  SENSOR_BRAKE("%", atLeast(90), "Brake force with a failed pressure or load sensor, over demand"),
  SUPPLY_SAG("%", atMost(105), "Traction on a sagging supply, over the derated curve"),
  SUPPLY_RETURN("%", atLeast(95), "Traction after the supply has come back, over the curve"),
  BUS_BRAKE("s", atMost(0.7), "From losing the bus to within 10 % of the demand, less valve time"),
  BUS_TRACTION("s", atMost(2), "From losing the bus until traction is down to a tenth"),
  LOST_FRAMES("%", atMost(10), "Error of the service brake while a tenth of all frames are lost"),
  LEVITATION_GAP(
      "%", atMost(50), "Widening of the gap under full force, over the way to the skids"),
  LEVITATION_CUT("s", atMost(2), "From a car's landing until traction is down to a tenth");

  private record Bound(boolean upper, double value) {}

  private final String unit;
  private final boolean upper;
  private final double byDefault;
  private final String measure;

  Requirement(String unit, Bound bound, String measure) {
    this.unit = unit;
    upper = bound.upper();
    byDefault = bound.value();
    this.measure = measure;
  }

  private static Bound atMost(double value) {
    return new Bound(true, value);
  }

  private static Bound atLeast(double value) {
    return new Bound(false, value);
  }

  /** Returns the name that users see and type. */
  public String id() {
    return name().replace('_', '-');
  }

  static List<String> ids() {
    return Arrays.stream(values()).map(Requirement::id).toList();
  }

  /** Returns the requirement whose id a check's name begins with. */
  static Requirement of(String checkName) {
    return valueOf(checkName.split(" ", 2)[0].replace('-', '_'));
  }

  String unit() {
    return unit;
  }

  /** Returns how the measure must stand to the limit. */
  String relation() {
    return upper ? "<=" : ">=";
  }

  double byDefault() {
    return byDefault;
  }

  /** Returns the largest limit that a user may set. A time limit lengthens its scenario. */
  double largestLimit() {
    return unit.equals("s") ? 30 : 1000;
  }

  String measure() {
    return measure;
  }
}
