package io.railhil.plant.motion;

import io.railhil.plant.adhesion.RailHead;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.Hull;
import io.railhil.plant.vehicle.Torsion;
import io.railhil.plant.vehicle.Wheels;
import java.util.List;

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
  private final int perBogie;

  /** Each axle's change of load for a newton of its bogie's force. */
  private final double[] bogieShift;

  WheeledCar(Car car, Hull hull, Wheels wheels, PlantSetup setup, RailHead head, double offsetM) {
    super(hull, setup.route(), offsetM);
    this.wheels = wheels;
    perBogie = car.axles() / 2;
    wheelsets = new Wheelset[car.axles()];
    bogieShift = new double[car.axles()];
    double squaresM2 = 0;
    for (int i = 0; i < perBogie; i++) {
      squaresM2 += behindPivotM(i) * behindPivotM(i);
    }
    for (int i = 0; i < wheelsets.length; i++) {
      double pivotM = offsetM + (i < perBogie ? -0.5 : 0.5) * wheels.bogieSpacingM();
      double armM = behindPivotM(i % perBogie);
      bogieShift[i] = perBogie == 1 ? 0 : wheels.pivotHeightM() * armM / squaresM2;
      Wheelset.Mounting mounting =
          new Wheelset.Mounting(
              hull.rotatingMassKg() / car.axles(),
              weightN / car.axles(),
              setup.route().cursor(),
              head,
              pivotM + armM);
      Torsion torsion = car.isDriven(i) ? wheels.torsion() : null;
      wheelsets[i] =
          torsion == null
              ? new Wheelset(mounting, setup.initialSpeedMps())
              : new ElasticWheelset(torsion, mounting, setup.initialSpeedMps(), setup.stepS());
    }
  }

  private double behindPivotM(int axleInBogie) {
    return perBogie == 1 ? 0 : wheels.wheelbaseM() * (axleInBogie / (perBogie - 1.0) - 0.5);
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
    for (int i = 0; i < perBogie; i++) {
      frontN += wheelsets[i].contactN;
      rearN += wheelsets[i + perBogie].contactN;
    }
    double pivotM = perBogie == 1 ? 0 : wheels.pivotHeightM();
    double inertialN = massKg() * accelMps2 - activeN();
    double momentNm =
        (frontN + rearN) * (wheels.couplerHeightM() - pivotM)
            + inertialN * (wheels.massCentreHeightM() - wheels.couplerHeightM());
    double bodyShiftN = momentNm / (wheels.bogieSpacingM() * perBogie);
    for (int i = 0; i < wheelsets.length; i++) {
      double shiftN =
          i < perBogie ? bogieShift[i] * frontN - bodyShiftN : bogieShift[i] * rearN + bodyShiftN;
      double loadN = wheelsets[i].staticLoadN + shiftN;
      wheelsets[i].loadN = loadN > 0 ? loadN : 0;
    }
  }
}
