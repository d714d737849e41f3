package io.railhil.plant.assembly;

import io.railhil.plant.brake.AxleBrake;
import io.railhil.plant.cab.Levers;
import io.railhil.plant.drive.Drive;
import io.railhil.plant.drive.InverterDrive;
import io.railhil.plant.motion.Axle;
import io.railhil.plant.motion.CarBody;
import io.railhil.plant.motion.LevitatedCar;
import io.railhil.plant.sensor.PulseSensor;
import io.railhil.plant.sensor.SensorFault;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.supply.DcLink;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Sensors;
import io.railhil.proto.TcuSensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The sensors: all that a controller learns of the plant. */
public final class Instruments {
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
    wheels = pulseSensors(axles.length, plant.vehicle.gear().pulseM(), setup);
    shafts = pulseSensors(plant.drives.length, plant.vehicle.traction().drive().pulseM(), setup);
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

  private static PulseSensor[] pulseSensors(int count, double pitchM, PlantSetup setup) {
    PulseSensor[] sensors = new PulseSensor[count];
    Arrays.setAll(sensors, i -> new PulseSensor(pitchM, setup.initialSpeedMps(), setup.stepS()));
    return sensors;
  }

  public void step() {
    for (int i = 0; i < wheels.length; i++) {
      wheels[i].step(axles[i].nominalSpeedMps());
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
    frame.landed = false;
    for (LevitatedCar car : levitated) {
      frame.landed |= car.landed();
    }
    frame.lineVoltageV = (float) plant.supply.voltageV();
    for (int i = 0; i < links.length; i++) {
      frame.dcLinkV[i] = (float) links[i].voltageV();
    }
    for (int i = 0; i < shafts.length; i++) {
      Drive drive = plant.drives[i];
      frame.driveSpeedMps[i] = (float) shaftFaults[i].read(shafts[i].speedMps());
      if (drive instanceof InverterDrive inverter) {
        frame.fluxCurrentA[i] = (float) fluxCurrentFaults[i].read(inverter.currentD());
        frame.torqueCurrentA[i] = (float) torqueCurrentFaults[i].read(inverter.currentQ());
      }
      frame.rimForceN[i] = (float) drive.reportedForceN();
      frame.driveTemperatureC[i] = (float) drive.temperatureC();
    }
  }

  public void read(BcuSensors frame) {
    readShared(frame);
    frame.reservoirBar = (float) plant.brake.reservoir().pressureBar();
    for (int i = 0; i < cars.length; i++) {
      frame.carMassKg[i] = (float) Math.max(0, loadFaults[i].read(cars[i].massKg()));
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
    frame.pipeBar = (float) plant.brake.pipeBar();
    for (int i = 0; i < wheels.length; i++) {
      frame.wheelSpeedMps[i] = (float) wheelFaults[i].read(wheels[i].speedMps());
      frame.cylinderBar[i] = (float) Math.max(0, pressureFaults[i].read(brakes[i].pressureBar()));
    }
  }
}
