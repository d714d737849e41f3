package io.railhil.bench.study.accept.plan;

import static io.railhil.bench.study.accept.plan.CabLever.BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.DYNAMIC_BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.EMERGENCY;
import static io.railhil.bench.study.accept.plan.CabLever.THROTTLE;

import io.railhil.bench.run.monitor.TrainFigures;
import io.railhil.bench.run.monitor.VehicleFigures;
import io.railhil.plant.fault.FaultKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** Writes one walk: it draws a move that suits the present state, makes it, and waits. */
final class Walker {
  /** This share of the moves leaves the other levers where they are. */
  private static final double CONFLICTING = 0.25;

  /** This share of the moves is followed by the next before it has had its effect. */
  private static final double HASTY = 0.2;

  /** This share of the others is kept for long: to rest, up through the speeds, or in a slide. */
  private static final double LASTING = 0.3;

  private static final double SANDLESS = 0.35;
  private static final double LASTING_S = 8;
  private static final double LONGEST_STOP_S = 25;

  private static final double BOARDING_S = 6;

  /**
   * The time with the levers released in which controllers must get over a fault that has ended.
   */
  static final double RECOVERY_S = 3.8;

  private static final double OVERSPEED = 1.02;

  /** A move's weight is multiplied by these where it is called for, welcome or of little use. */
  private static final double URGENT = 8;

  private static final double WELCOME = 3;
  private static final double IDLE = 0.4;

  private static final Set<FaultKind> SILENCING =
      Set.of(FaultKind.LINK_OUTAGE, FaultKind.TCU_FROZEN, FaultKind.BCU_FROZEN, FaultKind.BCU_LOSS);

  private record Standing(Move move, PlannedFault fault) {}

  private final WalkGenerator generator;
  private final VehicleFigures size;
  private final ScenarioDraft draft;
  private final SplittableRandom random;

  private final WalkLevers cab;
  private final FaultDraw faults;
  private final List<Standing> standing = new ArrayList<>();
  private final List<Walk.Step> steps = new ArrayList<>();
  private final boolean sandless;
  private final boolean toBeStrained;
  private Trait rail = Trait.DRY_RAIL;
  private boolean crushed;

  /** True if a lever has been held through something that lets a controller ignore it. */
  private boolean stale;

  /** From this time on, a lever that is applied afresh is owed its force. */
  private double recoveredS;

  /** A walk that is to be strained has no sand, which would ease that. */
  Walker(
      WalkGenerator generator, ScenarioDraft draft, SplittableRandom random, boolean toBeStrained) {
    this.toBeStrained = toBeStrained;
    this.generator = generator;
    this.draft = draft;
    this.random = random;
    size = generator.size();
    cab = new WalkLevers(draft, random);
    faults = new FaultDraw(size, random);
    sandless = size.hasSanders() && (toBeStrained || random.nextDouble() < SANDLESS);
    crushed = draft.train.consist.loadKg() >= 0;
    if (sandless) {
      draft.fault(FaultKind.SANDER_FAILURE);
    }
    if (draft.kmh() == 0) {
      draft.initially(BRAKE, 1).pause(size.brakeS);
    }
    draft.pause(SuitePlan.BEGIN_S);
  }

  /** Makes any moves until the walk has lasted for about this long. */
  Walker until(double timeS) {
    while (draft.timeS() < timeS) {
      Move move = draw();
      take(move, () -> make(move, random.nextDouble() > CONFLICTING));
      if (move != Move.LOAD && draft.timeS() < timeS - 2 && random.nextDouble() < HASTY) {
        draft.pause(random.nextDouble(0.2, 1.5));
      } else {
        await(move, random.nextDouble() < LASTING);
      }
    }
    return this;
  }

  /** Goes on as in service. */
  Tour touring() {
    return new Tour(this, draft, random);
  }

  /** Applies one lever, releases the others, and waits until that has been judged. */
  void alone(Move lever) {
    take(lever, () -> make(lever, true));
    await(lever, false);
  }

  /** Starts the train with a throttle that is too light to overcome the holding brake. */
  void startLightly() {
    take(Move.LOW_THROTTLE, () -> draft.openLightly(random.nextDouble(0.2, 0.5)));
    draft.awaitLightStart();
  }

  /** Applies a lever in full on a rail that cannot take it, if the vehicle has wheels. */
  void strain(Move lever) {
    if (size.wheeled) {
      take(Move.POOR_RAIL, () -> rail = PoorRails.lay(draft, Trait.POOR_RAIL));
    }
    inFull(lever);
  }

  void inFull(Move lever) {
    take(lever, () -> draft.set(lever == Move.HIGH_BRAKE ? BRAKE : THROTTLE, 1));
    await(lever, false);
  }

  /** Makes a move beside the levers if this vehicle can, and waits. */
  void beside(Move move, double forS) {
    if (move.isPossible(size)) {
      double dyingS = cab.powers() && move == Move.RELEASE ? draft.train.tractionS : 0;
      take(move, () -> make(move, move == Move.RELEASE));
      draft.allow(dyingS + Math.max(forS, SuitePlan.BEGIN_S));
    }
  }

  /** Starts and ends each fault of a move in turn, for as long as the train moves. */
  void eachFaultOf(Move move, double forS) {
    for (PlannedFault fault :
        move.isPossible(size) ? faults.all(move, this::suitsTheRail) : List.<PlannedFault>of()) {
      if (draft.kmh() > 0) {
        take(move, () -> start(move, fault));
        draft.allow(forS);
        take(Move.CLEARING, () -> make(Move.CLEARING, false));
        draft.pause(RECOVERY_S);
      }
    }
  }

  /** Starts one kind of fault on two parts in turn, where the vehicle has two. */
  void twice(Move move, double forS) {
    PlannedFault first = faults.all(move, any -> true).get(0);
    for (PlannedFault fault : List.of(first, faults.likeOnAnotherPart(move, first))) {
      take(move, () -> start(move, fault));
      draft.allow(forS);
    }
  }

  void pause(double forS) {
    draft.allow(forS);
  }

  /** Makes moves beside the levers, and then undoes them. Returns true if they vented the pipe. */
  boolean inPassing(List<Move> moves) {
    List<CabLever> applied = cab.applied();
    for (Move move : moves) {
      take(move, () -> make(move, false));
      await(move, rail != Trait.DRY_RAIL && random.nextBoolean());
    }
    boolean vented = isVented();
    mend();
    if (!applied.containsAll(cab.applied())) {
      take(Move.RELEASE, () -> cab.releaseAllBut(applied));
    }
    return vented;
  }

  /** Undoes all that is amiss and releases the levers, until any lever is owed its force again. */
  void settle() {
    mend();
    if (!cab.applied().isEmpty()) {
      take(Move.RELEASE, draft::release);
      draft.pause(random.nextDouble(0.5, 2));
    }
    while (cab.isAstray()) {
      take(Move.REVERSER, () -> make(Move.REVERSER, true));
    }
    draft.pause(Math.max(0, recoveredS - draft.timeS()));
  }

  /** Turns the reverser round. */
  void turn() {
    take(Move.REVERSER, cab::turn);
    draft.pause(random.nextDouble(0.5, 2));
  }

  boolean isStale() {
    return stale || !cab.powers();
  }

  /** Ends every fault, and dries the rail. */
  void mend() {
    while (!standing.isEmpty()) {
      take(Move.CLEARING, () -> make(Move.CLEARING, false));
    }
    if (rail != Trait.DRY_RAIL) {
      take(Move.DRY_RAIL, () -> make(Move.DRY_RAIL, false));
    }
  }

  private Walk.Step step(Move move) {
    return new Walk.Step(
        draft.timeS(),
        move,
        traits(),
        cab.reverser,
        cab.powers(),
        draft.forwardKmh(),
        draft.train.gradientPermille);
  }

  private void take(Move move, Runnable making) {
    Walk.Step step = step(move);
    boolean vented = isVented();
    int events = draft.moves.size();
    making.run();
    if (draft.moves.size() > events) {
      steps.add(step);
    }
    noteExcuses(move, vented);
  }

  /** Mends everything, stops the train, and leaves it standing for a time. */
  Walker resting(double forS) {
    mend();
    draft.release().set(BRAKE, 1).untilRest();
    draft.set(BRAKE, size.vehicle.brake().holdingShare() > 0 ? 0 : 1).pause(forS);
    return this;
  }

  Walk walk() {
    return new Walk(draft, steps);
  }

  private Set<Trait> traits() {
    Set<Trait> set = cab.traits();
    set.add(rail);
    set.add(crushed ? Trait.CRUSH_LOAD : Trait.EMPTY);
    set.add(draft.train.consist.trailing().isEmpty() ? Trait.ALONE : Trait.HEAVIEST_TRAIN);
    set.add(List.of(Trait.NO_FAULT, Trait.ONE_FAULT, Trait.TWO_FAULTS).get(standing.size()));
    if (standing.size() == 2 && standing.get(0).move() == standing.get(1).move()) {
      set.add(Trait.SAME_FAULT_TWICE);
    }
    if (sandless) {
      set.add(Trait.NO_SAND);
    }
    return set;
  }

  /** Returns a move that suits the present state. */
  Move draw() {
    Set<Trait> state = step(Move.RELEASE).expected(size.topKmh);
    if (draft.kmh() > OVERSPEED * size.topKmh) {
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

  private boolean stands(Move move) {
    return standing.stream().anyMatch(each -> each.move() == move);
  }

  /** What keeps a train from doing anything is soon undone, as little can be judged meanwhile. */
  private double weight(Move move, Set<Trait> state) {
    boolean crippled = standing.stream().anyMatch(each -> each.move().cripples());
    double factor =
        switch (move) {
          case CLEARING -> crippled ? URGENT : standing.size();
          case POOR_RAIL -> standing.stream().anyMatch(each -> silences(each.fault())) ? 0 : 1;
          case RELEASE -> stale ? URGENT : 1;
          case LOW_THROTTLE, HIGH_THROTTLE ->
              stale ? IDLE : state.contains(Trait.AT_REST) ? WELCOME : 1;
          case REVERSER -> cab.isAstray() ? URGENT * WELCOME : draft.kmh() > 0 ? IDLE : WELCOME;

          // With two of four axles false, no majority would be left to tell which they are.
          case SPEED_SENSOR -> !stands(move) ? 1 : size.vehicle.axleCount() > 4 ? WELCOME : 0;
          default -> !stands(move) ? 1 : move.isOfOnePart() ? WELCOME : 0;
        };
    return factor * move.weight;
  }

  private void make(Move move, boolean alone) {
    switch (move) {
      case POOR_RAIL -> rail = PoorRails.layAny(draft, random);
      case DRY_RAIL -> {
        draft.dry();
        rail = Trait.DRY_RAIL;
      }
      case CLEARING -> clear(standing.remove(random.nextInt(standing.size())));
      case TCU_RESTART -> restart(FaultKind.TCU_RESET);
      case BCU_RESTART -> restart(FaultKind.BCU_RESET);
      case LOAD -> {
        crushed = !crushed;
        draft.load(crushed ? generator.crushT() : generator.emptyT()).pause(BOARDING_S);
      }
      default -> {
        if (move.startsAFault()) {
          start(move, faults.of(move, this::suitsTheRail));
        } else {
          cab.make(move, alone);
        }
      }
    }
  }

  /** Where drives recover on a reset, most get one, or the rest of the walk would owe little. */
  private void clear(Standing mended) {
    draft.clear(mended.fault());
    if (mended.move().tripsDrives(size) && random.nextInt(4) > 0) {
      draft.pause(1);
      restart(FaultKind.TCU_RESET);
    }
  }

  private boolean isVented() {
    return draft.lever(EMERGENCY) > 0 || stands(Move.VENTED_PIPE);
  }

  private void noteExcuses(Move move, boolean wasVented) {
    boolean mended = move == Move.CLEARING || move == Move.DRY_RAIL;
    boolean recharging = wasVented && !isVented();
    if (mended || recharging) {
      recoveredS =
          Math.max(recoveredS, draft.timeS() + (recharging ? TrainFigures.RECHARGE_S : RECOVERY_S));
    }
    boolean overruled = draft.lever(THROTTLE) > 0 && (cab.isAstray() || cab.brakes());
    stale = !cab.applied().isEmpty() && (stale || overruled || mended || recharging);
  }

  private void restart(FaultKind kind) {
    draft.fault(kind).pause(0.1).clear(kind);
  }

  /** On a poor rail, a silent controller locks every wheel, and little can be judged after that. */
  private static boolean silences(PlannedFault fault) {
    return SILENCING.contains(fault.kind());
  }

  private boolean suitsTheRail(PlannedFault fault) {
    return (rail == Trait.DRY_RAIL && !toBeStrained) || !silences(fault);
  }

  private void start(Move move, PlannedFault fault) {
    if (standing.stream().noneMatch(each -> each.fault().equals(fault))) {
      draft.fault(fault);
      standing.add(new Standing(move, fault));
    }
  }

  /** Waits until the move has had its effect, and that has been judged. */
  private void await(Move move, boolean lasting) {
    double builtS =
        cab.powers() && !stale
            ? draft.train.tractionS
            : Math.max(size.brakeS, draft.lever(DYNAMIC_BRAKE) > 0 ? draft.train.electricS : 0);
    boolean starting = cab.powers() && !stale && draft.kmh() == 0;
    draft.allow(move == Move.RELEASE ? Math.max(builtS, recoveredS - draft.timeS()) : builtS);
    double thenS = random.nextDouble(0.5, 3);
    if (lasting && !cab.applied().isEmpty()) {
      if (cab.brakes() && draft.kmh() < LONGEST_STOP_S * size.serviceKmhPerS() / 2) {
        draft.until(kmh -> kmh == 0, LONGEST_STOP_S);
        thenS += 2;
      } else {
        thenS += starting ? ScenarioDraft.STARTING_S + draft.train.hauledReleaseS : LASTING_S;
      }
    }
    draft.until(kmh -> kmh > OVERSPEED * size.topKmh, thenS);
  }
}
