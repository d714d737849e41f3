package io.railhil.bench.study.accept.plan;

import static io.railhil.bench.study.accept.plan.CabLever.BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.DIRECTION;
import static io.railhil.bench.study.accept.plan.CabLever.DYNAMIC_BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.EMERGENCY;
import static io.railhil.bench.study.accept.plan.CabLever.INDIRECT_BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.PARKING;
import static io.railhil.bench.study.accept.plan.CabLever.THROTTLE;

import io.railhil.bench.run.monitor.VehicleFigures;
import io.railhil.plant.fault.FaultKind;
import io.railhil.plant.vehicle.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes one walk: it draws a move that suits the present state, makes it, and waits. */
final class Walker {
  private static final double LENGTH_S = 90;

  /** A lever is low below this share of its travel. */
  private static final double HIGH = 0.5;

  /** This share of the lever moves leaves the other levers where they are. */
  private static final double CONFLICTING = 0.25;

  /** This share of the moves is followed by the next before it has had its effect. */
  private static final double HASTY = 0.3;

  /** A rail always gives this many times what the gradient takes, so that the train can be held. */
  private static final double HOLDING_ADHESION = 2.5;

  private static final double SLIDE_JUDGED_S = 8;
  private static final double BOARDING_S = 9;

  private record Standing(Move move, PlannedFault fault) {}

  private final WalkGenerator generator;
  private final VehicleFigures size;
  private final ScenarioDraft draft;
  private final SplittableRandom random;

  private final FaultDraw faults;
  private final List<Standing> standing = new ArrayList<>();
  private final boolean sandless;
  private Trait rail = Trait.DRY_RAIL;
  private boolean crushed;
  private int reverser;

  Walker(WalkGenerator generator, ScenarioDraft draft, SplittableRandom random) {
    this.generator = generator;
    this.draft = draft;
    this.random = random;
    size = generator.size();
    faults = new FaultDraw(size, random);
    sandless = size.hasSanders() && random.nextBoolean();
    crushed = draft.train.consist.loadKg() >= 0;
    reverser = draft.train.setting.direction();
  }

  List<Walk.Step> walk() {
    if (sandless) {
      draft.fault(FaultKind.SANDER_FAILURE);
    }
    if (draft.kmh() == 0) {
      draft.initially(BRAKE, 1).pause(size.brakeS);
    }
    draft.pause(SuitePlan.BEGIN_S);
    List<Walk.Step> steps = new ArrayList<>();
    while (draft.timeS() < LENGTH_S) {
      Set<Trait> set = traits();
      boolean powered = draft.lever(THROTTLE) > 0 && draft.lever(DIRECTION) != 0 && !braked();
      Function<Move, Walk.Step> step =
          move ->
              new Walk.Step(
                  draft.timeS(),
                  move,
                  set,
                  reverser,
                  powered,
                  draft.forwardKmh(),
                  draft.train.gradientPermille);
      Move move = draw(step.apply(Move.RELEASE).expected(size.topKmh));
      steps.add(step.apply(move));
      make(move);
      await(move, draft.timeS() >= LENGTH_S - 1 || random.nextDouble() > HASTY);
    }
    draft.allow(size.brakeS);
    return steps;
  }

  private boolean braked() {
    return Stream.of(BRAKE, DYNAMIC_BRAKE, INDIRECT_BRAKE, EMERGENCY, PARKING)
        .anyMatch(lever -> draft.lever(lever) > 0);
  }

  private Set<Trait> traits() {
    Set<Trait> set = EnumSet.of(rail, crushed ? Trait.CRUSH_LOAD : Trait.EMPTY);
    set.add(draft.train.consist.trailing().isEmpty() ? Trait.ALONE : Trait.HEAVIEST_TRAIN);
    set.add(List.of(Trait.NO_FAULT, Trait.ONE_FAULT, Trait.TWO_FAULTS).get(standing.size()));
    if (standing.size() == 2 && standing.get(0).move() == standing.get(1).move()) {
      set.add(Trait.SAME_FAULT_TWICE);
    }
    if (sandless) {
      set.add(Trait.NO_SAND);
    }
    if (draft.lever(THROTTLE) == 0 && !braked()) {
      set.add(Trait.LEVERS_RELEASED);
    }
    addLever(set, THROTTLE, Trait.LOW_THROTTLE, Trait.HIGH_THROTTLE);
    addLever(set, BRAKE, Trait.LOW_BRAKE, Trait.HIGH_BRAKE);
    addLever(set, DYNAMIC_BRAKE, Trait.LOW_ELECTRIC_BRAKE, Trait.HIGH_ELECTRIC_BRAKE);
    addLever(set, INDIRECT_BRAKE, Trait.LOW_BACK_UP, Trait.HIGH_BACK_UP);
    addLever(set, EMERGENCY, Trait.EMERGENCY, Trait.EMERGENCY);
    addLever(set, PARKING, Trait.PARKING, Trait.PARKING);
    return set;
  }

  private void addLever(Set<Trait> set, CabLever lever, Trait low, Trait high) {
    if (draft.lever(lever) > 0) {
      set.add(draft.lever(lever) < HIGH ? low : high);
    }
  }

  private Move draw(Set<Trait> state) {
    if (draft.kmh() > 1.02 * size.topKmh) {
      return Move.HIGH_BRAKE;
    }
    List<Move> moves =
        Arrays.stream(Move.values())
            .filter(move -> move.isPossible(size) && state.stream().allMatch(move::goesWith))
            .toList();
    double left = random.nextDouble(moves.stream().mapToDouble(move -> weight(move, state)).sum());
    for (Move move : moves) {
      left -= weight(move, state);
      if (left < 0) {
        return move;
      }
    }
    return Move.HIGH_BRAKE;
  }

  /**
   * What keeps a train from doing anything is soon undone, since little can be judged meanwhile.
   */
  private double weight(Move move, Set<Trait> state) {
    boolean crippled = standing.stream().anyMatch(each -> isCrippling(each.move()));
    boolean again = standing.stream().anyMatch(each -> each.move() == move);
    double factor =
        switch (move) {
          case CLEARING -> crippled ? 6 : standing.size();
          case LOW_THROTTLE, HIGH_THROTTLE -> state.contains(Trait.AT_REST) ? 2.5 : 1;
          case REVERSER ->
              draft.lever(DIRECTION) * draft.forwardKmh() > 0
                  ? 0.4
                  : draft.kmh() > 0 || draft.lever(DIRECTION) == 0 ? 20 : 2;
          case DRIVE_LOSS, HOT_DRIVE, DRIVE_SENSOR, BRAKE_SENSOR, AXLE_BRAKE -> again ? 3 : 1;
          // With two axles, no sensor would be left to tell which one is false.
          case SPEED_SENSOR -> !again ? 1 : size.vehicle.axleCount() > 4 ? 3 : 0;
          default -> again ? 0 : 1;
        };
    return factor * move.weight;
  }

  private static boolean isCrippling(Move move) {
    return move == Move.VENTED_PIPE
        || move == Move.LOW_AIR
        || move == Move.BUS_LOSS
        || move == Move.LANDING
        || move == Move.SUPPLY;
  }

  private void make(Move move) {
    switch (move) {
      case LOW_THROTTLE -> set(THROTTLE, 0.05, HIGH);
      case HIGH_THROTTLE -> set(THROTTLE, HIGH, 1.2);
      case LOW_BRAKE -> set(BRAKE, 0.05, HIGH);
      case HIGH_BRAKE -> set(BRAKE, HIGH, 1.2);
      case LOW_ELECTRIC_BRAKE -> set(DYNAMIC_BRAKE, 0.05, HIGH);
      case HIGH_ELECTRIC_BRAKE -> set(DYNAMIC_BRAKE, HIGH, 1.2);
      case LOW_BACK_UP -> set(INDIRECT_BRAKE, 0.3, HIGH);
      case HIGH_BACK_UP -> set(INDIRECT_BRAKE, HIGH, 1.2);
      case EMERGENCY -> draft.set(EMERGENCY, 1);
      case PARKING -> draft.set(PARKING, 1);
      case RELEASE -> draft.release();
      case REVERSER -> reverse();
      case POOR_RAIL -> worsenRail();
      case DRY_RAIL -> {
        draft.dry();
        rail = Trait.DRY_RAIL;
      }
      case CLEARING -> draft.clear(standing.remove(random.nextInt(standing.size())).fault());
      case TCU_RESTART -> restart(FaultKind.TCU_RESET);
      case BCU_RESTART -> restart(FaultKind.BCU_RESET);
      case LOAD -> {
        crushed = !crushed;
        draft.load(crushed ? generator.crushT() : generator.emptyT());
      }
      default -> start(move);
    }
  }

  /** A range that goes beyond 1 makes the end of the lever's travel more likely. */
  private void set(CabLever lever, double from, double to) {
    double position = Math.min(1, Math.floor(100 * random.nextDouble(from, to)) / 100);
    if (random.nextDouble() > CONFLICTING) {
      Stream.of(THROTTLE, BRAKE, DYNAMIC_BRAKE, INDIRECT_BRAKE, EMERGENCY, PARKING)
          .filter(other -> other != lever)
          .forEach(other -> draft.set(other, 0));
    }
    draft.set(lever, position);
  }

  private void reverse() {
    int running = (int) Math.signum(draft.forwardKmh());
    if (draft.lever(DIRECTION) * running <= 0 && running != 0) {
      reverser = running;
    } else if (draft.lever(DIRECTION) != 0 && random.nextDouble() < CONFLICTING) {
      draft.set(DIRECTION, 0);
      return;
    } else {
      reverser = -reverser;
    }
    draft.set(DIRECTION, reverser);
  }

  private void worsenRail() {
    double poor =
        Math.min(
            ScenarioDraft.SOAP_ADHESION, 0.6 * size.serviceKn / size.inertiaT / Units.GRAVITY_MPS2);
    double least = HOLDING_ADHESION * Math.abs(draft.train.gradientPermille) / 1e3;
    int choice = random.nextInt(6);
    if (choice == 0 || least > ScenarioDraft.SOAP_ADHESION) {
      draft.wet();
      rail = Trait.WET_RAIL;
    } else if (choice == 1 && size.testRail().isPresent()) {
      draft.on(size.testRail().get());
      rail = Trait.TEST_RAIL;
    } else {
      boolean very = choice > 3 && poor / 2 >= least;
      draft.slippery(Math.max(least, very ? poor / 2 : poor));
      rail = very ? Trait.VERY_POOR_RAIL : Trait.POOR_RAIL;
    }
  }

  private void restart(FaultKind kind) {
    draft.fault(kind).pause(0.1).clear(kind);
  }

  private void start(Move move) {
    PlannedFault fault = faults.of(move);
    if (standing.stream().noneMatch(each -> each.fault().equals(fault))) {
      draft.fault(fault);
      standing.add(new Standing(move, fault));
    }
  }

  private void await(Move move, boolean patiently) {
    if (move == Move.LOAD) {
      draft.pause(BOARDING_S);
    } else if (!patiently) {
      draft.pause(random.nextDouble(0.2, 1.5));
    } else {
      double builtS =
          draft.lever(THROTTLE) > 0 && !braked()
              ? draft.train.tractionS
              : Math.max(size.brakeS, draft.lever(DYNAMIC_BRAKE) > 0 ? draft.train.electricS : 0);
      boolean sliding = rail != Trait.DRY_RAIL && draft.kmh() > 0 && random.nextDouble() < HASTY;
      draft
          .allow(builtS)
          .until(
              kmh -> kmh > 1.02 * size.topKmh,
              random.nextDouble(0.5, 3) + (sliding ? SLIDE_JUDGED_S : 0));
    }
  }
}
