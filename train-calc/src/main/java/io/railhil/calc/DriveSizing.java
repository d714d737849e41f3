package io.railhil.calc;

import static io.railhil.plant.vehicle.Units.GRAVITY_MPS2;

import io.railhil.plant.vehicle.Hull;
import io.railhil.plant.vehicle.Require;
import java.util.Comparator;
import java.util.List;

/**
 * A drive for a duty at steady speeds: its gear ratio, and what each task asks of a motor.
 *
 * @param gearRatios those on offer
 * @param mechanicalEfficiency from motor to rim
 * @param margin the share added to a motor's power
 */
public record DriveSizing(
    double wheelDiameterM,
    double topSpeedMps,
    double motorMaxRadps,
    int motors,
    List<Double> gearRatios,
    double mechanicalEfficiency,
    double margin) {
  public DriveSizing {
    Require.positive(
        "a drive's figure",
        wheelDiameterM,
        topSpeedMps,
        motorMaxRadps,
        motors,
        mechanicalEfficiency);
    Require.notNegative("the margin", margin);
    gearRatios = List.copyOf(gearRatios);
  }

  /** A steady run. A radius of 0 is straight track. */
  public record Task(
      String name,
      List<Hull> train,
      double speedMps,
      double gradient,
      double radiusM,
      double timeS) {
    /** Returns the force at the rim; 0 on a descent that needs none. */
    public double forceN() {
      return Math.max(
          0,
          train.stream()
              .mapToDouble(
                  car ->
                      car.resistance().forceN(car.massKg(), speedMps)
                          + car.massKg()
                              * GRAVITY_MPS2
                              * (gradient + car.resistance().curveRatio(radiusM)))
              .sum());
    }

    public double rimW() {
      return forceN() * speedMps;
    }
  }

  /** The power that a motor may give for a time. */
  public record Rating(double powerW, double timeS) {
    /**
     * Returns the power allowed for a time, or 0 beyond the longest rating. Between two ratings it
     * is linear in 1/time, which errs low for a motor that heats as one body.
     */
    public static double allowedW(List<Rating> ratings, double timeS) {
      Rating shorter = null;
      for (Rating longer :
          ratings.stream().sorted(Comparator.comparingDouble(Rating::timeS)).toList()) {
        if (timeS <= longer.timeS) {
          return shorter == null
              ? longer.powerW
              : longer.powerW
                  + (shorter.powerW - longer.powerW)
                      * (1 / timeS - 1 / longer.timeS)
                      / (1 / shorter.timeS - 1 / longer.timeS);
        }
        shorter = longer;
      }
      return 0;
    }
  }

  /**
   * A battery, and what stands between it and the motors' shafts.
   *
   * @param dischargeFactor the charge is energy over voltage, divided by this
   * @param depth the share of the capacity that a shift may use
   */
  public record Battery(
      double voltageV,
      double driveEfficiency,
      double auxiliaryJ,
      double dischargeFactor,
      double depth) {
    public Battery {
      Require.positive("a battery's figure", voltageV, driveEfficiency, dischargeFactor, depth);
    }

    /** Returns the charge counted for an energy. */
    public double chargeAh(double energyJ) {
      return energyJ / voltageV / 3600 / dischargeFactor;
    }

    /** Returns the energy that a capacity holds within the depth of discharge. */
    public double usableJ(double capacityAh) {
      return capacityAh * 3600 * voltageV * depth;
    }
  }

  /** Returns the ratio at which the motor's and the vehicle's top speeds meet. */
  public double neededRatio() {
    return motorMaxRadps * wheelDiameterM / 2 / topSpeedMps;
  }

  /** Returns the highest ratio on offer that reaches the top speed, or else the lowest. */
  public double ratio() {
    return gearRatios.stream()
        .filter(ratio -> ratio <= neededRatio())
        .max(Double::compare)
        .or(() -> gearRatios.stream().min(Double::compare))
        .orElse(neededRatio());
  }

  public double reachedSpeedMps() {
    return motorMaxRadps * wheelDiameterM / 2 / ratio();
  }

  public double motorRadps(Task task) {
    return task.speedMps() * ratio() / (wheelDiameterM / 2);
  }

  /** Returns one motor's torque, without the margin. */
  public double torqueNm(Task task) {
    return shaftsW(task) / motors / motorRadps(task);
  }

  /** Returns the power of all motors together, without the margin. */
  public double shaftsW(Task task) {
    return task.rimW() / mechanicalEfficiency;
  }

  /** Returns the power to choose one motor for, with the margin. */
  public double motorW(Task task) {
    return shaftsW(task) * (1 + margin) / motors;
  }

  /** Returns what a task draws from a battery for traction. Nothing is regenerated. */
  public double tractionJ(Task task, Battery battery) {
    return shaftsW(task) * task.timeS() / battery.driveEfficiency();
  }

  /** Returns what a shift of this task draws, with the auxiliaries. */
  public double shiftJ(Task task, Battery battery) {
    return tractionJ(task, battery) + battery.auxiliaryJ();
  }
}
