package io.railhil.plant.brake;

import io.railhil.plant.cab.Levers;
import io.railhil.plant.motion.Axle;
import io.railhil.plant.motion.CarBody;
import io.railhil.plant.motion.HauledCar;
import io.railhil.plant.motion.Train;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.Derating;
import io.railhil.plant.vehicle.HauledCars;
import io.railhil.plant.vehicle.Lag;
import io.railhil.proto.BcuCommand;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Every friction brake on the train.
 *
 * <p>The BCU works the direct brake and the pipe. The emergency loop, the back-up handle and the
 * parking brake are wired past it.
 */
public final class TrainBrake {
  private static final double PIPE_L_PER_M = 0.8;
  private static final double SPRING_LAG_S = 1;

  /** Below this pipe pressure a switch restores distributors that the BCU has cut out. */
  private static final double CUT_OUT_ENDS_BAR = 3;

  private final AirBrake spec;
  private final Levers levers;
  private final BrakePipe pipe;
  private final MainReservoir reservoir;
  private final CarBrake[] cars;
  private final AxleBrake[] axles;
  private final HauledBrake[] hauled;
  private final double pipeL;
  private final double springGain;
  private final double springFullN;
  private final double serviceN;
  private final double emergencyN;
  private final double hauledFullN;

  private final Derating springRelease = new Derating();
  private int ruptures;
  private double reductionBar;
  private boolean cutOut;
  private double springN;
  private double hauledN;

  private record HauledBrake(HauledCar car, Distributor distributor, double fullN) {}

  public TrainBrake(PlantSetup setup, Train train, Levers levers) {
    this.levers = levers;
    double stepS = setup.stepS();
    spec = setup.vehicle().brake();
    pipe = new BrakePipe(train.lengthM(), stepS);
    pipeL = PIPE_L_PER_M * train.lengthM();
    reservoir = new MainReservoir(spec.air(), stepS);
    cars = new CarBrake[setup.vehicle().cars().size()];
    int first = 0;
    for (int i = 0; i < cars.length; i++) {
      Car car = setup.vehicle().cars().get(i);
      CarBody body = train.ownCars().get(i);
      Distributor own =
          new Distributor(
              setup.consist().timing(spec.distributor()), pipe.delaySteps(body.offsetM()), stepS);
      List<Axle> ownAxles = train.axles().subList(first, first + car.axles());
      cars[i] = new CarBrake(spec, car, body.massKg(), ownAxles, own, stepS);
      first += car.axles();
    }
    axles = Arrays.stream(cars).flatMap(car -> Arrays.stream(car.axles)).toArray(AxleBrake[]::new);
    List<HauledCar> bodies = train.hauledCars();
    hauled = new HauledBrake[bodies.size()];
    int index = 0;
    for (HauledCars group : setup.consist().trailing()) {
      for (int i = 0; i < group.count(); i++, index++) {
        HauledCar car = bodies.get(index);
        Distributor own =
            new Distributor(
                setup.consist().timing(group.distributor()), pipe.delaySteps(car.offsetM()), stepS);
        hauled[index] = new HauledBrake(car, own, group.brakeForceN());
      }
    }
    springGain = Lag.gain(stepS, SPRING_LAG_S);
    springFullN = spec.parkingForceN() / axles.length;
    serviceN = Arrays.stream(cars).mapToDouble(car -> car.serviceN).sum();
    emergencyN = Arrays.stream(cars).mapToDouble(car -> car.emergencyN).sum();
    hauledFullN = Arrays.stream(hauled).mapToDouble(HauledBrake::fullN).sum();
  }

  /** Puts every brake where the levers would have brought it long ago. */
  public void settle() {
    reductionBar = hauled.length == 0 ? 0 : levers.brake * AirBrake.FULL_SERVICE_REDUCTION_BAR;
    cutOut = true;
    double pipeBar = levers.emergency ? 0 : pipeTargetBar();
    pipe.preset(pipeBar);
    for (CarBrake car : cars) {
      car.preset(levers.emergency ? 1 : Math.max(levers.brake, levers.indirectBrake), pipeBar);
    }
    for (HauledBrake car : hauled) {
      car.distributor().preset(pipeBar);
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

  public void rupturePipe(boolean begins) {
    ruptures += begins ? 1 : -1;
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
    boolean venting = safeState || levers.emergency || ruptures > 0;
    double drawnBarL = pipe.step(pipeTargetBar(), venting) * pipeL;
    boolean ownCutOut =
        cutOut && !venting && levers.indirectBrake == 0 && pipeBar() > CUT_OUT_ENDS_BAR;
    springN =
        Lag.follow(
            springN, springFullN * (levers.parking ? 1 : 1 - springRelease.share()), springGain);
    for (CarBrake car : cars) {
      drawnBarL += car.step(pipe, ownCutOut, reservoir.pressureBar(), springN);
    }
    reservoir.step(drawnBarL);
    hauledN = 0;
    for (HauledBrake car : hauled) {
      hauledN += car.car().brake(car.distributor().step(pipe) * car.fullN());
    }
  }

  private double pipeTargetBar() {
    double backUpBar = levers.indirectBrake * AirBrake.FULL_SERVICE_REDUCTION_BAR;
    double targetBar = AirBrake.PIPE_BAR - Math.max(reductionBar, backUpBar);
    return Math.max(0, Math.min(targetBar, reservoir.pressureBar()));
  }

  /**
   * Returns what the levers ask of the train. On the vehicle itself the strongest lever counts.
   *
   * @param dynamicN what the electric brake lever asks for
   */
  public double demandN(double dynamicN, double speedMps) {
    double indirect = levers.emergency ? 1 : levers.indirectBrake;
    double indirectN = indirect * emergencyN * spec.discs().speedFactor(speedMps);
    double ownN =
        levers.emergency
            ? indirectN
            : Math.max(Math.max(levers.brake * serviceN, dynamicN), indirectN);
    return ownN + Math.max(levers.brake, indirect) * hauledFullN;
  }

  /** Returns the whole train's friction force. */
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

  /** Returns each axle's part of the full service brake, as its car is loaded. */
  public double[] axleServiceN() {
    return eachAxle(car -> car.serviceN / car.axles.length);
  }

  /** Returns each axle's emergency pressure, as its car is loaded. */
  public double[] axleEmergencyBar() {
    return eachAxle(car -> car.indirectFullBar);
  }

  private double[] eachAxle(ToDoubleFunction<CarBrake> value) {
    return Arrays.stream(cars)
        .flatMapToDouble(
            car -> Arrays.stream(car.axles).mapToDouble(axle -> value.applyAsDouble(car)))
        .toArray();
  }

  public MainReservoir reservoir() {
    return reservoir;
  }

  /** Returns pipe pressure at the front. */
  public double pipeBar() {
    return pipe.pressureBar(0);
  }

  /** Returns pipe pressure at a distance behind the front. */
  public double pipeBar(double distanceM) {
    return pipe.pressureBar(pipe.delaySteps(distanceM));
  }
}
