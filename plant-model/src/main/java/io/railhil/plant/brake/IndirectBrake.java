package io.railhil.plant.brake;

import io.railhil.plant.setup.Consist;
import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.HauledCars;
import io.railhil.plant.vehicle.Units;
import io.railhil.plant.vehicle.Vehicle;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The brake valve, the pipe and every car's distributor. They are slow, and have a step of their
 * own.
 */
public final class IndirectBrake {
  /** The longest step that it takes. A wave then crosses at most a fifth of a cell. */
  static final double STEP_S = 0.01;

  /** Below this pipe pressure a switch restores a distributor that the BCU has cut out. */
  private static final double CUT_OUT_ENDS_BAR = 3;

  /** A hauled car's reservoir is sized by its brake. */
  private static final double RESERVOIR_L_PER_N = 2e-3;

  private static final double SMALLEST_RESERVOIR_L = 5;

  final Distributor[] own;
  final Distributor[] hauled;
  final double[] hauledFullN;
  private final Distributor[] all;
  private final BrakePipe pipe;
  private final BrakeValve valve;
  private final MainReservoir main;
  private final int rearCell;
  private final int[] rupturesInCell;
  private int ruptures;
  private double exhaustedBarL;
  private double initialBarL;

  IndirectBrake(Vehicle vehicle, Consist consist, MainReservoir main, double stepS) {
    this.main = main;
    double lengthM = consist.lengthM(vehicle);
    pipe = new BrakePipe(lengthM, stepS);
    valve = new BrakeValve(pipe, main, stepS);
    rearCell = pipe.cellAt(lengthM);
    rupturesInCell = new int[rearCell + 1];
    AirBrake brake = vehicle.brake();
    double aheadM = 0;
    own = new Distributor[vehicle.cars().size()];
    for (int i = 0; i < own.length; i++) {
      Car car = vehicle.cars().get(i);
      double reservoirL =
          car.axles()
              * brake.cylinders().volumeL()
              * Distributor.FULL_APPLICATION_NEEDS_BAR
              / Distributor.FULL_APPLICATION_USE_BAR;
      own[i] =
          new Distributor(
              consist.timing(brake.distributor()),
              pipe,
              aheadM,
              car.hull().lengthM(),
              reservoirL,
              stepS);
      aheadM += car.hull().lengthM();
    }
    List<HauledCars> groupOfCar =
        consist.trailing().stream()
            .flatMap(group -> Collections.nCopies(group.count(), group).stream())
            .toList();
    hauled = new Distributor[groupOfCar.size()];
    hauledFullN = groupOfCar.stream().mapToDouble(HauledCars::brakeForceN).toArray();
    for (int i = 0; i < hauled.length; i++) {
      HauledCars group = groupOfCar.get(i);
      double reservoirL = Math.max(SMALLEST_RESERVOIR_L, RESERVOIR_L_PER_N * group.brakeForceN());
      hauled[i] =
          new Distributor(
              consist.timing(group.distributor()),
              pipe,
              aheadM,
              group.hull().lengthM(),
              reservoirL,
              stepS);
      aheadM += group.hull().lengthM();
    }
    all = Stream.concat(Arrays.stream(own), Arrays.stream(hauled)).toArray(Distributor[]::new);
    initialBarL = accountedBarL();
  }

  /** Goes to where a pipe pressure would have brought it long ago. */
  void preset(double pipeBar, boolean ownCutOut) {
    pipe.preset(pipeBar);
    valve.preset(pipeBar);
    for (Distributor car : own) {
      car.preset(ownCutOut);
    }
    for (Distributor car : hauled) {
      car.preset(false);
    }
    initialBarL = accountedBarL();
  }

  /** Bursts the pipe at a distance behind the front, or mends it. */
  public void rupture(double distanceM, boolean begins) {
    rupturesInCell[pipe.cellAt(distanceM)] += begins ? 1 : -1;
    ruptures += begins ? 1 : -1;
  }

  /** Advances one step. A burst at the valve itself vents the pipe as an emergency does. */
  void step(double targetBar, boolean emergency, boolean ownCutOut) {
    boolean venting = emergency || rupturesInCell[0] > 0;
    for (Distributor car : own) {
      car.step(ownCutOut && !venting && car.pipeBar() > CUT_OUT_ENDS_BAR);
    }
    for (Distributor car : hauled) {
      car.draw(car.step(false));
    }
    pipe.step();
    for (int cell = 1; ruptures > 0 && cell <= rearCell; cell++) {
      exhaustedBarL += rupturesInCell[cell] > 0 ? pipe.blowOff(cell) : 0;
    }
    exhaustedBarL += valve.step(targetBar, venting);
  }

  public double frontBar() {
    return pipe.pressureBar(0);
  }

  public double rearBar() {
    return pipe.pressureBar(rearCell);
  }

  /** Returns the lowest pressure in any car's auxiliary reservoir. */
  public double lowestReservoirBar() {
    double lowestBar = Double.MAX_VALUE;
    for (Distributor car : all) {
      lowestBar = Math.min(lowestBar, car.reservoirBar());
    }
    return lowestBar;
  }

  /** Returns the free air that has gone from the pipe into those reservoirs. */
  public double refilledL() {
    double sumBarL = 0;
    for (Distributor car : all) {
      sumBarL += car.refilledBarL;
    }
    return sumBarL / Units.ATMOSPHERE_BAR;
  }

  /**
   * Returns the free air that has come from nowhere: what is held and spent, less what was put in.
   */
  public double imbalanceL() {
    return (accountedBarL() - initialBarL) / Units.ATMOSPHERE_BAR;
  }

  private double accountedBarL() {
    double sumBarL = main.accountedBarL() + pipe.storedBarL() + exhaustedBarL;
    for (Distributor car : all) {
      sumBarL += car.accountedBarL();
    }
    return sumBarL;
  }
}
