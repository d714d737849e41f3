package io.railhil.plant.signal;

import static io.railhil.plant.vehicle.Units.JOULES_PER_KWH;
import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.plant.assembly.Machinery;
import io.railhil.plant.assembly.Watchdog;
import io.railhil.plant.brake.AxleBrake;
import io.railhil.plant.brake.TrainBrake;
import io.railhil.plant.cab.Levers;
import io.railhil.plant.motion.Axle;
import io.railhil.plant.motion.Coupler;
import io.railhil.plant.motion.ElasticWheelset;
import io.railhil.plant.motion.LevitatedCar;
import io.railhil.plant.motion.Train;
import io.railhil.plant.motion.Wheelset;
import io.railhil.plant.supply.DcLink;
import io.railhil.plant.supply.ElectricSupply;
import io.railhil.plant.supply.PowerSupply;
import io.railhil.plant.vehicle.EngineSpec;
import io.railhil.plant.vehicle.Wheels;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Names the plant's true values, in the order of a trace's columns. */
public final class SignalCatalogue {
  private final Machinery plant;
  private final List<Signal> signals = new ArrayList<>();

  public SignalCatalogue(Machinery plant, EnergyAccounts energy, Watchdog watchdog) {
    this.plant = plant;
    addDriver(plant.levers);
    addTrain(plant.train);
    add(
        "train.safe_state",
        "1 while a silent controller has cut traction and vented the pipe",
        () -> watchdog.tripped() ? 1 : 0);
    addForces(plant.brake);
    addAxles();
    signals.addAll(DriveSignals.of(plant.drives));
    addLevitation(plant.train.levitatedCars());
    addCouplers(plant.train.couplers().toArray(new Coupler[0]));
    addSupply(plant.supply);
    add(
        "energy.kinetic_kwh",
        "Kinetic energy, rotation included",
        () -> plant.train.kineticJ() / JOULES_PER_KWH);
    add(
        "energy.potential_kwh",
        "Potential energy gained since the start",
        () -> energy.potentialJ() / JOULES_PER_KWH);
    add(
        "energy.lost_kwh",
        "Energy turned to heat or used by auxiliaries",
        () -> energy.lostJ() / JOULES_PER_KWH);
    add(
        "energy.imbalance_percent",
        "Energy unaccounted for, over all that came in",
        () -> 100 * energy.imbalance());
  }

  public List<Signal> list() {
    return List.copyOf(signals);
  }

  private void add(String name, String meaning, DoubleSupplier value) {
    signals.add(new Signal(name, meaning, value));
  }

  private void addDriver(Levers levers) {
    add("driver.throttle", "0 to 1, share of the tractive effort curve", () -> levers.throttle);
    add("driver.brake", "0 to 1, share of the full service brake; blended", () -> levers.brake);
    add(
        "driver.dynamic_brake",
        "0 to 1, share of the electric brake curve",
        () -> levers.dynamicBrake);
    add(
        "driver.indirect_brake",
        "0 to 1, the back-up handle, which lowers the pipe without the BCU",
        () -> levers.indirectBrake);
    add("driver.emergency", "0 or 1", () -> levers.emergency ? 1 : 0);
    add("driver.parking", "0 or 1", () -> levers.parking ? 1 : 0);
    add("driver.direction", "1 forward, 0 neutral, -1 backward", () -> levers.direction);
    add(
        "driver.wheel_protection",
        "0 switches slip and slide protection off",
        () -> levers.wheelProtection ? 1 : 0);
  }

  private void addTrain(Train train) {
    add(
        "train.speed_kmh",
        "Forward positive; exactly 0 when held at rest",
        () -> train.speedMps() * KMH_PER_MPS);
    add("train.position_m", "Of the front, forward positive", train::positionM);
    add("train.accel_mps2", "Forward positive", train::accelMps2);
    add(
        "train.jerk_mps3",
        "Acceleration through two lags of 0.15 s, differentiated",
        train::jerkMps3);
  }

  private void addForces(TrainBrake brake) {
    add("traction.force_kn", "Size of the driving force at the rim", () -> plant.tractionN() / 1e3);
    add(
        "brake.demand_kn",
        "What the levers ask of the whole train",
        () -> plant.brakeDemandN() / 1e3);
    add("brake.electric_kn", "Electric brake force", () -> plant.electricBrakeN() / 1e3);
    add(
        "brake.friction_kn",
        "Friction brake force; at rest, what it could hold",
        () -> brake.forceN() / 1e3);
    add(
        "brake.total_kn",
        "Electric, friction and track brake together",
        () -> (plant.electricBrakeN() + brake.forceN() + brake.trackN()) / 1e3);
    brake
        .trackBrake()
        .ifPresent(
            track ->
                add("brake.track_kn", "Magnetic track brake force", () -> track.forceN() / 1e3));
    add("brake.pipe_bar", "Brake pipe at the front", brake.indirect()::frontBar);
    add("brake.pipe_rear_bar", "Brake pipe at the rear", brake.indirect()::rearBar);
    add("brake.reservoir_bar", "Main reservoir", brake.reservoir()::pressureBar);
    add("brake.air_used_l", "Free air drawn from the main reservoir", brake.reservoir()::usedL);
  }

  private void addAxles() {
    List<Axle> axles = plant.train.axles();
    List<AxleBrake> brakes = plant.brake.axles();
    for (int i = 0; i < axles.size(); i++) {
      String name = "axle." + (i + 1);
      Axle axle = axles.get(i);
      AxleBrake brake = brakes.get(i);
      add(name + ".slip_kmh", "Rim speed less train speed", () -> axle.slipMps() * KMH_PER_MPS);
      add(name + ".cylinder_bar", "Cylinder pressure", brake::pressureBar);
      add(name + ".friction_kn", "Friction brake force", () -> brake.forceN() / 1e3);
      add(name + ".disc_c", "Disc temperature", brake::discTemperatureC);
      if (axle instanceof Wheelset wheelset) {
        add(name + ".load_kn", "Load on the rail", () -> wheelset.loadN() / 1e3);
      }
      if (axle instanceof ElasticWheelset elastic
          && plant.vehicle.gear() instanceof Wheels wheels) {
        add(
            name + ".torque_knm",
            "Torque in the axle between its wheels",
            () -> elastic.twistN() * wheels.diameterM() / 2e3);
      }
    }
  }

  private void addLevitation(List<LevitatedCar> cars) {
    if (!cars.isEmpty()) {
      add("driver.land", "1 lowers the cars onto their skids", () -> plant.levers.land ? 1 : 0);
    }
    for (int i = 0; i < cars.size(); i++) {
      String name = "levitation." + (i + 1);
      LevitatedCar car = cars.get(i);
      add(name + ".gap_mm", "Between the car's magnets and the rail", () -> car.gapM() * 1e3);
      add(
          name + ".margin_percent",
          "Lift to spare, over the car's weight",
          () -> 100 * car.margin());
      add(name + ".skid_kn", "Skid friction; at rest, what it could hold", () -> car.skidN() / 1e3);
    }
  }

  public static Signal widestGap(LevitatedCar[] cars) {
    return new Signal(
        "levitation.widest_gap_mm",
        "The widest gap of any car",
        () -> {
          double widestM = 0;
          for (LevitatedCar car : cars) {
            widestM = Math.max(widestM, car.gapM());
          }
          return widestM * 1e3;
        });
  }

  private void addCouplers(Coupler[] couplers) {
    if (couplers.length > 0) {
      add("coupler.tension_kn", "The largest pull in the train", () -> largestKn(couplers, 1));
      add("coupler.compression_kn", "The largest push in the train", () -> largestKn(couplers, -1));
    }
    for (int i = 0; i < couplers.length; i++) {
      Coupler coupler = couplers[i];
      add(
          "coupler." + (i + 1) + ".force_kn",
          "Behind that car, positive in tension",
          () -> coupler.forceN() / 1e3);
    }
  }

  private static double largestKn(Coupler[] couplers, int sign) {
    double largestN = 0;
    for (Coupler coupler : couplers) {
      largestN = Math.max(largestN, sign * coupler.forceN());
    }
    return largestN / 1e3;
  }

  private void addSupply(PowerSupply supply) {
    List<DcLink> links = supply.links();
    for (int i = 0; i < links.size(); i++) {
      add("converter." + (i + 1) + ".dc_link_v", "DC link voltage", links.get(i)::voltageV);
    }
    add(
        "line.voltage_v",
        "At the current collector or the battery; 0 with neither",
        supply::voltageV);
    add(
        "line.power_kw",
        "There too, or of the fuel; negative when regenerating",
        () -> supply.powerW() / 1e3);
    plant
        .battery()
        .ifPresent(
            cells -> add("battery.charge_percent", "State of charge", () -> 100 * cells.charge()));
    if (supply instanceof ElectricSupply electric && !electric.resistors().isEmpty()) {
      add("resistor.power_kw", "What the brake resistors burn", () -> electric.resistorW() / 1e3);
      add("resistor.temperature_c", "The hottest of them", electric::resistorC);
    }
    if (plant.vehicle.burnsFuel()) {
      add("energy.fuel_l", "Fuel burnt", () -> supply.drawnJ() / EngineSpec.FUEL_J_PER_L);
    }
    add("energy.drawn_kwh", "Taken from the supply", () -> supply.drawnJ() / JOULES_PER_KWH);
    add(
        "energy.regenerated_kwh",
        "Returned to the supply",
        () -> supply.regeneratedJ() / JOULES_PER_KWH);
  }
}
