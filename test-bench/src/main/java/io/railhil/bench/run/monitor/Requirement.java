package io.railhil.bench.run.monitor;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.text.Numbers;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What a pair of controllers must achieve: one measure of the plant's truth, and its limit. */
public enum Requirement {
  EFFORT,
  TOP_SPEED,
  TRACTION_JERK,
  TRACTION_CUT,
  INHIBIT,
  UNASKED,
  DIRECTION,
  RESTART,
  BRAKE,
  BRAKE_RESPONSE,
  BRAKE_RELEASE,
  BRAKE_JERK,
  HAULED_BRAKE,
  BACK_UP_BRAKE,
  DYNAMIC_BRAKE,
  ELECTRIC_FIRST,
  HAND_OVER,
  HAND_OVER_JERK,
  AXLE_BRAKE,
  FILL,
  BRAKE_FAULT,
  EMERGENCY_CUT,
  EMERGENCY_BRAKE,
  EMERGENCY_DISTANCE,
  HOLD,
  HOLD_FORCE,
  ROLLBACK,
  HILL_START,
  LOAD,
  MOTOR_LOSS,
  MOTOR_SHORT,
  OVERLOAD,
  MOTOR_FLUX,
  HOT_DRIVE,
  CHOPPER,
  RESISTOR,
  AXLE_TORQUE,
  SLIP_SPEED,
  SLIP_ADHESION,
  LOCK_FAST,
  LOCK_SLOW,
  SLIDE_SPEED,
  SLIDE_ADHESION,
  OWN_RAIL,
  SLIDE_DISTANCE,
  SLIDE_AIR,
  VENTING,
  AIR_USE,
  SAND_WASTE,
  SAND_NEEDED,
  SENSOR_TRACTION,
  SENSOR_BRAKE,
  SUPPLY_SAG,
  SUPPLY_RETURN,
  RECOVERY,
  STAYS_OUT,
  RESET,
  BUS_BRAKE,
  BUS_TRACTION,
  LOST_FRAMES,
  LEVITATION_GAP,
  LEVITATION_CUT;

  /** Whose work a requirement judges. */
  public enum Concern {
    TCU,
    BCU,
    BOTH;

    @Override
    public String toString() {
      return this == BOTH ? "both" : name();
    }
  }

  private Rule rule() {
    return RequirementFiles.SHIPPED.rule(this);
  }

  /** Returns the name that users see and type. */
  public String id() {
    return name().replace('_', '-');
  }

  public static List<String> ids() {
    return Arrays.stream(values()).map(Requirement::id).toList();
  }

  /** Returns the requirement whose id a check's name begins with. */
  public static Requirement of(String checkName) {
    return valueOf(checkName.split(" ", 2)[0].replace('-', '_'));
  }

  /** Returns the requirement that a user has named, in any letter case. */
  public static Requirement named(String source, String id) {
    String upper = id.toUpperCase(Locale.ROOT);
    if (!ids().contains(upper)) {
      throw new InputException(
          source,
          Suggestions.unknown("requirement", id, ids()) + " (see \"railhil accept --list\")");
    }
    return of(upper);
  }

  public String unit() {
    return rule().bound().unit();
  }

  /** Returns how the measure must stand to the limit. */
  public String relation() {
    return rule().bound().atMost() ? "<=" : ">=";
  }

  public double byDefault() {
    return rule().bound().value();
  }

  /** Returns the largest limit that a user may set. A time limit lengthens the scenarios. */
  double largestLimit() {
    return unit().equals("s") ? 30 : 1000;
  }

  /** Returns its sentence for a limit. */
  String says(double limit) {
    return rule().says().replace(Rule.LIMIT, Numbers.plain(limit) + " " + unit());
  }

  public Concern concern() {
    return rule().concern();
  }

  /** Returns why it does not apply to a vehicle, if it does not. */
  public Optional<String> exemption(VehicleFigures vehicle) {
    return rule().needs().lackedBy(vehicle);
  }

  /**
   * Returns the bands in which it must have been judged for it to pass, as a set that the caller
   * owns.
   */
  public Set<Band> bands(VehicleFigures size) {
    Set<Band> bands = EnumSet.noneOf(Band.class);
    bands.addAll(rule().bands());
    // On a slow vehicle, the low speeds all belong to the hand-over.
    if (size.electricBrake && Band.LOW.upTo * size.topKmh < 1.5 * size.handOverKmh()) {
      bands.remove(Band.LOW);
    }
    // An electric brake that ends below the top speed cannot be judged above that.
    if (rule().needs() == Feature.ELECTRIC_BRAKE) {
      bands.removeIf(band -> band.isOfSpeed() && !size.brakesElectricallyAt(band.middle()));
    }
    return bands;
  }
}
