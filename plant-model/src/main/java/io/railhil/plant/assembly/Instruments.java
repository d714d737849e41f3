package io.railhil.plant.assembly;

import io.railhil.plant.brake.AxleBrake;
import io.railhil.plant.cab.Levers;
import io.railhil.plant.drive.Drive;
import io.railhil.plant.drive.InverterDrive;
import io.railhil.plant.drive.MotorDrive;
import io.railhil.plant.motion.Axle;
import io.railhil.plant.motion.CarBody;
import io.railhil.plant.motion.LevitatedCar;
import io.railhil.plant.sensor.PulseSensor;
import io.railhil.plant.sensor.SensorFault;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.supply.DcLink;
import io.railhil.plant.supply.ElectricSupply;
import io.railhil.plant.vehicle.DriveSpec;
import io.railhil.plant.vehicle.GearedSpec;
import io.railhil.plant.vehicle.Sensing;
import io.railhil.plant.vehicle.Wheels;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Sensors;
import io.railhil.proto.TcuSensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** The sensors: all that a controller learns of the plant. */
public final class Instruments {
  /** A levitated car counts a pattern on the track, whose errors repeat after this many. */
  private static final int TRACK_PATTERN_TEETH = 1000;

  private final Machinery plant;
  private final Axle[] axles;
  private final AxleBrake[] brakes;
  private final DcLink[] links;
  private final CarBody[] cars;
  private final PulseSensor[] wheels;
  private final PulseSensor[] shafts;
  private final LevitatedCar[] levitated;
  private final List<SensorFault> allFaults = new ArrayList<>();
  private final SplittableRandom random;
  private final SplittableRandom noise;
  private final Sensing sensing;
  private final double stepS;
  private int faultsActive;

  public final SensorFault[] wheelFaults;
  public final SensorFault[] shaftFaults;
  public final SensorFault[] fluxCurrentFaults;
  public final SensorFault[] torqueCurrentFaults;
  public final SensorFault[] pressureFaults;
  public final SensorFault[] loadFaults;

  public Instruments(Machinery plant, PlantSetup setup) {
    this.plant = plant;
    axles = plant.train.axles().toArray(new Axle[0]);
    brakes = plant.brake.axles().toArray(new AxleBrake[0]);
    links = plant.supply.links().toArray(new DcLink[0]);
    cars = plant.train.ownCars().toArray(new CarBody[0]);
    sensing = plant.vehicle.sensing();
    noise = new SplittableRandom(~setup.seed());
    int teeth =
        plant.vehicle.gear() instanceof Wheels own ? own.sensorTeeth() : TRACK_PATTERN_TEETH;
    DriveSpec drive = plant.vehicle.traction().drive();
    wheels = pulseSensors(axles.length, plant.vehicle::pulseM, teeth, setup);
    shafts =
        pulseSensors(
            plant.drives.length,
            any -> drive.pulseM(),
            drive instanceof GearedSpec motor ? motor.sensorTeeth() : teeth,
            setup);
    levitated = plant.train.levitatedCars().toArray(new LevitatedCar[0]);
    random = new SplittableRandom(setup.seed());
    stepS = setup.stepS();
    wheelFaults = faults(wheels.length);
    shaftFaults = faults(shafts.length);
    fluxCurrentFaults = faults(shafts.length);
    torqueCurrentFaults = faults(shafts.length);
    pressureFaults = faults(brakes.length);
    loadFaults = faults(cars.length);
  }

  private SensorFault[] faults(int count) {
    SensorFault[] faults = new SensorFault[count];
    Arrays.setAll(faults, i -> new SensorFault(random.split(), stepS));
    allFaults.addAll(List.of(faults));
    return faults;
  }

  /** Begins or ends a sensor's fault. */
  public void set(SensorFault sensor, SensorFault.Mode mode, double amount, boolean begins) {
    sensor.set(mode, amount, begins);
    faultsActive += begins ? 1 : -1;
    misleadInverters();
  }

  private void misleadInverters() {
    for (int i = 0; i < shafts.length; i++) {
      if (plant.drives[i] instanceof InverterDrive inverter) {
        inverter.misreadSpeed(shaftFaults[i].read(shafts[i].speedMps()) - shafts[i].speedMps());
      }
    }
  }

  private PulseSensor[] pulseSensors(
      int count, IntToDoubleFunction pitchM, int teeth, PlantSetup setup) {
    PulseSensor[] sensors = new PulseSensor[count];
    double[] errors = new double[sensing.toothError() > 0 ? teeth : 0];
    for (int i = 0; i < count; i++) {
      Arrays.setAll(errors, tooth -> sensing.toothError() * noise.nextGaussian());
      sensors[i] =
          new PulseSensor(pitchM.applyAsDouble(i), errors, setup.initialSpeedMps(), setup.stepS());
    }
    return sensors;
  }

  /** Without pulses there is no noise, and with them the direction is sure. */
  private double speedMps(PulseSensor sensor) {
    double countedMps = sensor.speedMps();
    double readMps = countedMps == 0 ? 0 : sensing.speed().read(countedMps, noise);
    return readMps * countedMps > 0 ? readMps : countedMps;
  }

  public void step() {
    for (int i = 0; i < wheels.length; i++) {
      wheels[i].step(axles[i].endMps());
    }
    for (int i = 0; i < shafts.length; i++) {
      shafts[i].step(plant.drives[i].speedMps());
    }
    if (faultsActive > 0) {
      for (int i = 0; i < allFaults.size(); i++) {
        allFaults.get(i).step();
      }
      misleadInverters();
    }
  }

  public void read(TcuSensors frame) {
    readShared(frame);
    weigh(frame.carMassKg);
    frame.landed = false;
    for (LevitatedCar car : levitated) {
      frame.landed |= car.landed();
    }
    frame.lineVoltageV = (float) plant.supply.voltageV();
    if (plant.supply instanceof ElectricSupply supply) {
      frame.converterPowerW = (float) supply.linksW();
      frame.generatorPowerW = (float) supply.generatorW();
      frame.resistorTemperatureC = (float) supply.resistorC();
    }
    for (int i = 0; i < links.length; i++) {
      frame.dcLinkV[i] = (float) links[i].voltageV();
    }
    for (int i = 0; i < shafts.length; i++) {
      Drive drive = plant.drives[i];
      frame.driveSpeedMps[i] = (float) shaftFaults[i].read(speedMps(shafts[i]));
      if (drive instanceof MotorDrive inverter) {
        frame.fluxCurrentA[i] =
            (float) fluxCurrentFaults[i].read(sensing.current().read(inverter.currentD(), noise));
        frame.torqueCurrentA[i] =
            (float) torqueCurrentFaults[i].read(sensing.current().read(inverter.currentQ(), noise));
      }
      frame.rimForceN[i] = (float) drive.reportedForceN();
      frame.driveTemperatureC[i] = (float) drive.temperatureC();
    }
  }

  public void read(BcuSensors frame) {
    readShared(frame);
    frame.reservoirBar = (float) plant.brake.reservoir().pressureBar();
    weigh(frame.carMassKg);
  }

  private void weigh(float[] carMassKg) {
    for (int i = 0; i < carMassKg.length; i++) {
      carMassKg[i] = (float) Math.max(0, loadFaults[i].read(cars[i].massKg()));
    }
  }

  private void readShared(Sensors frame) {
    Levers levers = plant.levers;
    frame.throttle = (float) levers.throttle;
    frame.brake = (float) levers.brake;
    frame.dynamicBrake = (float) levers.dynamicBrake;
    frame.emergency = levers.emergency;
    frame.parking = levers.parking;
    frame.direction = levers.direction;
    frame.protectionOff = !levers.wheelProtection;
    frame.pipeBar = (float) plant.brake.indirect().frontBar();
    for (int i = 0; i < wheels.length; i++) {
      frame.wheelSpeedMps[i] = (float) wheelFaults[i].read(speedMps(wheels[i]));
      frame.cylinderBar[i] =
          (float)
              Math.max(
                  0,
                  pressureFaults[i].read(sensing.pressure().read(brakes[i].pressureBar(), noise)));
    }
  }
}
