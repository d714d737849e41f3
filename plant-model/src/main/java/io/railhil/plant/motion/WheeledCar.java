package io.railhil.plant.motion;

import io.railhil.plant.adhesion.RailHead;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.CarEnds;
import io.railhil.plant.vehicle.Hull;
import io.railhil.plant.vehicle.Torsion;
import io.railhil.plant.vehicle.Wheels;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A car on two bogies, whose forces pitch the body and each bogie.
 *
 * <p>With rail force F, the body's moment is F (coupler − pivot height) + m a (mass centre −
 * coupler height), over the bogie spacing. A bogie's is its own force times the pivot height, over
 * the wheelbase. Both unload the front under traction.
 */
final class WheeledCar extends CarBody {
  private final Wheels wheels;
  private final Wheelset[] wheelsets;
  private final CarEnds ends;
  private final double spacingM;

  /** Each axle's change of load for a newton of its bogie's force. */
  private final double[] bogieShift;

  WheeledCar(Car car, CarEnds ends, Hull hull, PlantSetup setup, RailHead head, double offsetM) {
    super(hull, setup.route(), offsetM);
    this.ends = ends;
    wheels = (Wheels) setup.vehicle().gear();
    wheelsets = new Wheelset[car.axles()];
    bogieShift = new double[car.axles()];
    double frontM = pivotM(ends.frontShared());
    double rearM = pivotM(ends.rearShared());
    spacingM = frontM + rearM;
    for (int i = 0; i < wheelsets.length; i++) {
      boolean front = i < ends.front();
      int count = front ? ends.front() : ends.rear();
      double armM = behindPivotM(front ? i : i - ends.front(), count);
      if (front ? ends.frontShared() : ends.rearShared()) {
        armM = (front ? 0.5 : -0.5) * wheels.wheelbaseM();
      }
      bogieShift[i] = count == 1 ? 0 : wheels.pivotHeightM() * armM / squaresM2(count);
      Wheelset.Mounting mounting =
          new Wheelset.Mounting(
              hull.rotatingMassKg() / car.axles(),
              weightN / car.axles(),
              setup.route().cursor(),
              head,
              offsetM + (front ? -frontM : rearM) + armM);
      Torsion torsion = car.isDriven(i) ? wheels.torsion() : null;
      wheelsets[i] =
          torsion == null
              ? new Wheelset(mounting, setup.initialSpeedMps())
              : new ElasticWheelset(torsion, mounting, setup.initialSpeedMps(), setup.stepS());
    }
  }

  /** Returns how far a pivot is from the car's middle. A shared one is at the car's very end. */
  private double pivotM(boolean shared) {
    return (shared ? hull.lengthM() : wheels.bogieSpacingM()) / 2;
  }

  private double behindPivotM(int axleInBogie, int count) {
    return count == 1 ? 0 : wheels.wheelbaseM() * (axleInBogie / (count - 1.0) - 0.5);
  }

  private double squaresM2(int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> behindPivotM(i, count) * behindPivotM(i, count))
        .reduce(0, Double::sum);
  }

  /** Returns the bogie that it shares with the car behind, if it does. */
  Optional<SharedBogie> sharedWith(WheeledCar behind) {
    return ends.rearShared()
        ? Optional.of(new SharedBogie(wheelsets[wheelsets.length - 1], behind.wheelsets[0], wheels))
        : Optional.empty();
  }

  @Override
  double inertiaKg() {
    return massKg();
  }

  @Override
  void carry(double extraKg) {
    super.carry(extraKg);
    for (Wheelset wheelset : wheelsets) {
      wheelset.bear(weightN / wheelsets.length);
    }
  }

  @Override
  List<Axle> axles() {
    return List.of(wheelsets);
  }

  @Override
  void follow(double speedMps, double accelMps2) {
    double frontN = 0;
    double rearN = 0;
    for (int i = 0; i < wheelsets.length; i++) {
      frontN += i < ends.front() ? wheelsets[i].contactN : 0;
      rearN += i < ends.front() ? 0 : wheelsets[i].contactN;
    }
    double pivotM = wheelsets.length == 2 && !ends.frontShared() ? 0 : wheels.pivotHeightM();
    double inertialN = massKg() * accelMps2 - activeN();
    double momentNm =
        (frontN + rearN) * (wheels.couplerHeightM() - pivotM)
            + inertialN * (wheels.massCentreHeightM() - wheels.couplerHeightM());
    double frontShiftN = momentNm / (spacingM * ends.front());
    double rearShiftN = momentNm / (spacingM * ends.rear());
    for (int i = 0; i < wheelsets.length; i++) {
      double shiftN =
          i < ends.front()
              ? bogieShift[i] * frontN - frontShiftN
              : bogieShift[i] * rearN + rearShiftN;
      double loadN = wheelsets[i].staticLoadN + shiftN;
      wheelsets[i].loadN = loadN > 0 ? loadN : 0;
    }
  }
}
