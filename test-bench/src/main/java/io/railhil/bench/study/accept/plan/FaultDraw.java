package io.railhil.bench.study.accept.plan;

import static io.railhil.plant.fault.FaultKind.BCU_FROZEN;
import static io.railhil.plant.fault.FaultKind.BCU_LOSS;
import static io.railhil.plant.fault.FaultKind.BUS_DELAY;
import static io.railhil.plant.fault.FaultKind.BUS_OUTAGE;
import static io.railhil.plant.fault.FaultKind.COMPRESSOR_FAILURE;
import static io.railhil.plant.fault.FaultKind.CURRENT_SENSOR;
import static io.railhil.plant.fault.FaultKind.CYLINDER_LEAK;
import static io.railhil.plant.fault.FaultKind.DRAGGING_PARKING_BRAKE;
import static io.railhil.plant.fault.FaultKind.ELECTRIC_BRAKE_LOSS;
import static io.railhil.plant.fault.FaultKind.FADED_PADS;
import static io.railhil.plant.fault.FaultKind.FLAT_BATTERY;
import static io.railhil.plant.fault.FaultKind.GENERATOR_LOSS;
import static io.railhil.plant.fault.FaultKind.HOT_RESISTOR;
import static io.railhil.plant.fault.FaultKind.HOT_ROTOR;
import static io.railhil.plant.fault.FaultKind.ISOLATED_BOGIE;
import static io.railhil.plant.fault.FaultKind.LEVITATION_LOSS;
import static io.railhil.plant.fault.FaultKind.LINK_DELAY;
import static io.railhil.plant.fault.FaultKind.LINK_DUPLICATION;
import static io.railhil.plant.fault.FaultKind.LINK_JITTER;
import static io.railhil.plant.fault.FaultKind.LINK_LOSS;
import static io.railhil.plant.fault.FaultKind.LINK_OUTAGE;
import static io.railhil.plant.fault.FaultKind.LINK_REORDERING;
import static io.railhil.plant.fault.FaultKind.LOAD_SENSOR;
import static io.railhil.plant.fault.FaultKind.NO_REGENERATION;
import static io.railhil.plant.fault.FaultKind.OVER_TEMPERATURE;
import static io.railhil.plant.fault.FaultKind.PANTOGRAPH_BOUNCE;
import static io.railhil.plant.fault.FaultKind.PIPE_RUPTURE;
import static io.railhil.plant.fault.FaultKind.PRESSURE_SENSOR;
import static io.railhil.plant.fault.FaultKind.SHAFT_SENSOR;
import static io.railhil.plant.fault.FaultKind.SPEED_SENSOR;
import static io.railhil.plant.fault.FaultKind.STUCK_VALVE;
import static io.railhil.plant.fault.FaultKind.TCU_FROZEN;
import static io.railhil.plant.fault.FaultKind.WHEEL_DIAMETER;

import io.railhil.bench.run.monitor.VehicleFigures;
import io.railhil.plant.vehicle.Supply;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Draws the fault of a move, on any part. */
final class FaultDraw {
  private static final int MOST_DRAWS = 20;

  private final VehicleFigures size;
  private final SizedFaults sized;
  private final SplittableRandom random;

  FaultDraw(VehicleFigures size, SplittableRandom random) {
    this.size = size;
    this.random = random;
    sized = new SizedFaults(size);
  }

  PlannedFault of(Move move, Predicate<PlannedFault> fitting) {
    List<PlannedFault> choices = all(move, fitting);
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns another fault of the same kind, or the same one if none is found. */
  PlannedFault likeOnAnotherPart(Move move, PlannedFault first) {
    return Stream.generate(() -> choices(move))
        .limit(MOST_DRAWS)
        .flatMap(List::stream)
        .filter(each -> each.kind() == first.kind() && !each.equals(first))
        .findFirst()
        .orElse(first);
  }

  /** Returns each fault of a move once, on parts that are drawn. */
  List<PlannedFault> all(Move move, Predicate<PlannedFault> fitting) {
    return choices(move).stream().filter(fitting).distinct().toList();
  }

  private List<PlannedFault> choices(Move move) {
    int drive = random.nextInt(size.drives);
    int axle = 1 + random.nextInt(size.vehicle.axleCount());
    int cars = size.vehicle.cars().size();
    return switch (move) {
      case DRIVE_LOSS -> losses(drive);
      case HOT_DRIVE -> List.of(PlannedFault.of(OVER_TEMPERATURE, sized.part(drive)));
      case DRIVE_SENSOR -> driveSensors(sized.part(drive));
      case SPEED_SENSOR -> speedSensors(axle);
      case BRAKE_SENSOR ->
          List.of(
              sized.falsePressure(axle, 1.5),
              PlannedFault.of(PRESSURE_SENSOR, "axle: %s, mode: open", axle),
              PlannedFault.of(LOAD_SENSOR, "car: %s, mode: open", 1 + random.nextInt(cars)));
      case AXLE_BRAKE ->
          List.of(
              PlannedFault.of(STUCK_VALVE, "axle: %s", axle),
              PlannedFault.of(CYLINDER_LEAK, "axle: %s", axle),
              PlannedFault.of(
                  ISOLATED_BOGIE,
                  "bogie: %s",
                  1 + random.nextInt(size.vehicle.bogieAxles().size())));
      case WORN_BRAKE ->
          List.of(PlannedFault.of(FADED_PADS), PlannedFault.of(DRAGGING_PARKING_BRAKE));
      case LOW_AIR -> List.of(sized.leak(level(8, 20)), PlannedFault.of(COMPRESSOR_FAILURE));
      case SUPPLY -> supply();
      case ELECTRIC_BRAKE_LOSS -> electricBrake();
      case POOR_LINK ->
          List.of(
              PlannedFault.of(LINK_DELAY, "ms: 4"),
              PlannedFault.of(LINK_JITTER, "ms: 4"),
              PlannedFault.of(LINK_LOSS, "percent: 3"),
              PlannedFault.of(LINK_DUPLICATION, "percent: 20"),
              PlannedFault.of(LINK_REORDERING, "percent: 10"),
              PlannedFault.of(BUS_DELAY, "ms: 100"));
      case BUS_LOSS -> List.of(PlannedFault.of(BUS_OUTAGE));
      case VENTED_PIPE ->
          List.of(
              PlannedFault.of(LINK_OUTAGE, "link: bcu"),
              PlannedFault.of(TCU_FROZEN),
              PlannedFault.of(BCU_FROZEN),
              PlannedFault.of(BCU_LOSS),
              PlannedFault.of(PIPE_RUPTURE));
      case LANDING ->
          List.of(PlannedFault.of(LEVITATION_LOSS, "car: %s", 1 + random.nextInt(cars)));
      default -> throw new IllegalArgumentException(move + " starts no fault");
    };
  }

  private double level(double from, double to) {
    return Math.rint(random.nextDouble(from, to));
  }

  private List<PlannedFault> losses(int drive) {
    Stream<PlannedFault> shorts = size.magnets ? Stream.of(sized.shortCircuit(drive)) : Stream.of();
    return Stream.concat(Stream.of(sized.loss(drive), sized.converterLoss(drive)), shorts)
        .distinct()
        .toList();
  }

  private List<PlannedFault> driveSensors(String drive) {
    List<PlannedFault> faults = new ArrayList<>();
    faults.add(PlannedFault.of(SHAFT_SENSOR, "%s, mode: open", drive));
    faults.add(
        PlannedFault.of(
            SHAFT_SENSOR, "%s, mode: gain, percent: %s", drive, random.nextBoolean() ? 30 : -30));
    if (!size.engines) {
      faults.add(PlannedFault.of(CURRENT_SENSOR, "%s, mode: open", drive));
    }
    if (!size.engines && !size.magnets) {
      faults.add(PlannedFault.of(HOT_ROTOR, drive));
    }
    return faults;
  }

  private List<PlannedFault> speedSensors(int axle) {
    List<PlannedFault> faults = new ArrayList<>();
    faults.add(PlannedFault.of(SPEED_SENSOR, "axle: %s, mode: open", axle));
    faults.add(PlannedFault.of(SPEED_SENSOR, "axle: %s, mode: stuck", axle));
    if (size.wheeled) {
      faults.add(PlannedFault.of(WHEEL_DIAMETER, "axle: %s", axle));
    }
    return faults;
  }

  private List<PlannedFault> supply() {
    Supply.Source source = Objects.requireNonNull(size.vehicle.supply()).source();
    return source instanceof Supply.Generator
        ? List.of(PlannedFault.of(GENERATOR_LOSS))
        : List.of(
            sized.sag(),
            sized.surge(),
            PlannedFault.of(source instanceof Supply.Line ? PANTOGRAPH_BOUNCE : FLAT_BATTERY));
  }

  private List<PlannedFault> electricBrake() {
    List<PlannedFault> faults = new ArrayList<>(List.of(PlannedFault.of(ELECTRIC_BRAKE_LOSS)));
    if (!size.vehicle.burnsFuel()) {
      faults.add(PlannedFault.of(NO_REGENERATION));
    }
    if (size.resistor) {
      faults.add(PlannedFault.of(HOT_RESISTOR));
    }
    return faults;
  }
}
