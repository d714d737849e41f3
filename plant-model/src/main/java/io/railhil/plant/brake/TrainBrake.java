package io.railhil.plant.brake;

import io.railhil.plant.cab.Levers;
import io.railhil.plant.motion.Axle;
import io.railhil.plant.motion.HauledCar;
import io.railhil.plant.motion.Train;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.Derating;
import io.railhil.plant.vehicle.Lag;
import io.railhil.plant.vehicle.SlowBeat;
import io.railhil.plant.vehicle.TrackBrakeSpec;
import io.railhil.proto.BcuCommand;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Every friction brake on the train.
 *
 * <p>The BCU works the direct brake and the pipe. The emergency loop, the back-up handle and the
 * parking brake are wired past it.
 */
public final class TrainBrake {
  private static final double SPRING_LAG_S = 1;

  private final AirBrake spec;
  private final Levers levers;
  private final Train train;
  private final MainReservoir reservoir;
  private final IndirectBrake indirect;
  private final @Nullable TrackBrake track;
  private final CarBrake[] cars;
  private final AxleBrake[] axles;
  private final CarBrake[] carOfAxle;
  private final HauledCar[] hauled;
  private final SlowBeat indirectBeat;
  private final double springGain;
  private final double springFullN;

  private final double hauledFullN;
  private final Derating springRelease = new Derating();

  private double serviceN;
  private double emergencyN;
  private double reductionBar;
  private boolean cutOut;
  private double springN;
  private double hauledN;

  public TrainBrake(PlantSetup setup, Train train, Levers levers) {
    this.levers = levers;
    this.train = train;
    double stepS = setup.stepS();
    spec = setup.vehicle().brake();
    reservoir = new MainReservoir(spec.air(), stepS);
    indirectBeat = new SlowBeat(IndirectBrake.STEP_S, stepS);
    indirect =
        new IndirectBrake(setup.vehicle(), setup.consist(), reservoir, indirectBeat.periodS());
    track =
        spec.trackBrake() == null
            ? null
            : new TrackBrake(spec.trackBrake(), train.ownCars(), stepS);
    cars = new CarBrake[setup.vehicle().cars().size()];
    int first = 0;
    for (int i = 0; i < cars.length; i++) {
      Car car = setup.vehicle().cars().get(i);
      List<Axle> ownAxles = train.axles().subList(first, first + car.axles());
      cars[i] = new CarBrake(spec, car, train.ownCars().get(i), ownAxles, indirect.own[i], stepS);
      first += car.axles();
    }
    axles = Arrays.stream(cars).flatMap(car -> Arrays.stream(car.axles)).toArray(AxleBrake[]::new);
    hauled = train.hauledCars().toArray(HauledCar[]::new);
    springGain = Lag.gain(stepS, SPRING_LAG_S);
    springFullN = spec.parkingForceN() / axles.length;
    carOfAxle =
        Arrays.stream(cars)
            .flatMap(car -> Arrays.stream(car.axles).map(axle -> car))
            .toArray(CarBrake[]::new);
    hauledFullN = Arrays.stream(indirect.hauledFullN).sum();
    weigh();
  }

  /** Takes up a change in the load. */
  public void weigh() {
    serviceN = 0;
    emergencyN = 0;
    for (CarBrake car : cars) {
      car.weigh();
      serviceN += car.serviceN;
      emergencyN += car.emergencyN;
    }
  }

  /** Puts every brake where the levers would have brought it long ago. */
  public void settle() {
    reductionBar = hauled.length == 0 ? 0 : levers.brake * AirBrake.FULL_SERVICE_REDUCTION_BAR;
    cutOut = true;
    indirect.preset(
        levers.emergency ? 0 : pipeTargetBar(), !levers.emergency && levers.indirectBrake == 0);
    for (CarBrake car : cars) {
      car.preset(levers.emergency ? 1 : Math.max(levers.brake, levers.indirectBrake));
    }
    springN = levers.parking ? springFullN : 0;
  }

  /** Takes the BCU's command, which holds until the next. */
  public void command(BcuCommand command) {
    reductionBar = command.pipeReductionBar;
    cutOut = command.indirectCutOut;
    for (int i = 0; i < axles.length; i++) {
      axles[i].command(command, i);
    }
  }

  public IndirectBrake indirect() {
    return indirect;
  }

  public Optional<TrackBrake> trackBrake() {
    return Optional.ofNullable(track);
  }

  /** Returns the track brake's force, if there is one. */
  public double trackN() {
    return track == null ? 0 : track.forceN();
  }

  /** Returns how much of the spring brake's force goes when it is released. */
  public Derating springRelease() {
    return springRelease;
  }

  /** Drops the dump valves of a BCU that has fallen silent. Its last pressures stay trapped. */
  public void dropDumpValves() {
    for (AxleBrake axle : axles) {
      axle.dropDumpValve();
    }
  }

  /** Lets the direct brake's valves fall back, as they do without power. */
  public void dropDirectBrake() {
    cutOut = false;
    for (AxleBrake axle : axles) {
      axle.dropCommand();
    }
  }

  /** Advances one step. The safe state vents the pipe as the emergency loop does. */
  public void step(boolean safeState) {
    if (indirectBeat.step()) {
      indirect.step(
          pipeTargetBar(), safeState || levers.emergency, cutOut && levers.indirectBrake == 0);
      hauledN = 0;
      for (int i = 0; i < hauled.length; i++) {
        hauledN += hauled[i].brake(indirect.hauled[i].share() * indirect.hauledFullN[i]);
      }
    }
    springN =
        Lag.follow(
            springN, springFullN * (levers.parking ? 1 : 1 - springRelease.share()), springGain);
    double drawnBarL = 0;
    for (CarBrake car : cars) {
      drawnBarL += car.step(reservoir.pressureBar(), springN);
    }
    reservoir.step(drawnBarL);
    if (track != null) {
      track.step(levers.emergency, train.speedMps());
    }
  }

  private double pipeTargetBar() {
    double backUpBar = levers.indirectBrake * AirBrake.FULL_SERVICE_REDUCTION_BAR;
    double targetBar = AirBrake.PIPE_BAR - Math.max(reductionBar, backUpBar);
    return Math.max(0, targetBar);
  }

  /**
   * Returns what the levers ask of the train. On the vehicle itself the strongest lever counts.
   *
   * @param dynamicN what the electric brake lever asks for
   */
  public double demandN(double dynamicN, double speedMps) {
    double handle = levers.emergency ? 1 : levers.indirectBrake;
    double indirectN = handle * emergencyN * spec.discs().speedFactor(speedMps);
    double ownN =
        levers.emergency
            ? indirectN
            : Math.max(Math.max(levers.brake * serviceN, dynamicN), indirectN);
    TrackBrakeSpec magnets = spec.trackBrake();
    double trackN = levers.emergency && magnets != null ? magnets.forceN(speedMps) : 0;
    return ownN + trackN + Math.max(levers.brake, handle) * hauledFullN;
  }

  /** Returns the force of the whole train's pads. */
  public double forceN() {
    double sumN = hauledN;
    for (AxleBrake axle : axles) {
      sumN += axle.forceN();
    }
    return sumN;
  }

  public List<AxleBrake> axles() {
    return List.of(axles);
  }

  /** Returns an axle's part of the full service brake, as its car is loaded. */
  public double serviceN(int axle) {
    return carOfAxle[axle].serviceN / carOfAxle[axle].axles.length;
  }

  /** Returns an axle's emergency pressure, as its car is loaded. */
  public double emergencyBar(int axle) {
    return carOfAxle[axle].indirectFullBar;
  }

  public MainReservoir reservoir() {
    return reservoir;
  }
}
