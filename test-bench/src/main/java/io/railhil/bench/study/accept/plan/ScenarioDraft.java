package io.railhil.bench.study.accept.plan;

import static io.railhil.bench.study.accept.plan.CabLever.BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.DIRECTION;
import static io.railhil.bench.study.accept.plan.CabLever.DYNAMIC_BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.EMERGENCY;
import static io.railhil.bench.study.accept.plan.CabLever.INDIRECT_BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.PARKING;
import static io.railhil.bench.study.accept.plan.CabLever.THROTTLE;
import static io.railhil.bench.study.accept.plan.PlannedEvent.fill;
import static io.railhil.plant.fault.FaultKind.ADHESION_LOSS;
import static io.railhil.plant.fault.FaultKind.OWN_RAIL;
import static io.railhil.plant.fault.FaultKind.RAIL;

import io.railhil.plant.adhesion.Rail;
import io.railhil.plant.fault.FaultKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One scenario of the suite while it is written: lever moves and faults, one after another in time.
 */
public final class ScenarioDraft {

  /** A level that has been reached is kept for this long, so that it is judged. */
  static final double JUDGED_S = 1;

  /** The middle of the range of adhesion on soap, 0.05 to 0.08. */
  static final double SOAP_ADHESION = 0.065;

  /** About what wheels get of the friction of any other rail. */
  private static final double OWN_RAIL_SHARE = 0.7;

  /** Beyond its build-up, a light throttle may take this long to start a train. */
  static final double STARTING_S = 10.5;

  private static final double LONGEST_WAIT_S = 240;

  public final String stem;
  final PlannedTrain train;
  final String title;
  final double slackS;
  final Map<CabLever, Double> initial = new LinkedHashMap<>();
  private final Map<CabLever, Double> levers = new LinkedHashMap<>();
  final List<PlannedEvent> moves = new ArrayList<>();
  private final SpeedEstimate estimate;
  private List<PlannedFault> rail = List.of();
  long steps;

  /** Takes as its slack how much longer than usual the user's limits let a controller take. */
  ScenarioDraft(String stem, String title, PlannedTrain train, double slackS) {
    this.stem = stem;
    this.title = title;
    this.train = train;
    this.slackS = slackS;
    estimate = new SpeedEstimate(train, levers);
    initially(DIRECTION, train.setting.direction());
  }

  /** Returns the time that has been planned so far. */
  public double timeS() {
    return (double) steps * SpeedEstimate.STEP_S;
  }

  /** Returns the speed expected at this time, in either direction. */
  double kmh() {
    return estimate.kmh();
  }

  /** Returns the speed expected at this time, forward positive. */
  double forwardKmh() {
    return estimate.forwardKmh();
  }

  double lever(CabLever name) {
    return levers.getOrDefault(name, 0.0);
  }

  ScenarioDraft initially(CabLever lever, double value) {
    initial.put(lever, value);
    levers.put(lever, value);
    return this;
  }

  ScenarioDraft set(CabLever lever, double value) {
    if (lever(lever) != value) {
      levers.put(lever, value);
      moves.add(new PlannedEvent.OfLever(timeS(), lever, value));
    }
    return this;
  }

  ScenarioDraft fault(PlannedFault fault) {
    moves.add(new PlannedEvent.OfFault(timeS(), fault, true));
    estimate.follow(fault.kind(), true);
    return this;
  }

  ScenarioDraft fault(FaultKind kind) {
    return fault(PlannedFault.of(kind));
  }

  ScenarioDraft fault(FaultKind kind, String arguments, Object... values) {
    return fault(PlannedFault.of(kind, arguments, values));
  }

  ScenarioDraft clear(FaultKind kind) {
    return clear(PlannedFault.of(kind));
  }

  ScenarioDraft clear(PlannedFault fault) {
    moves.add(new PlannedEvent.OfFault(timeS(), fault, false));
    estimate.follow(fault.kind(), false);
    return this;
  }

  ScenarioDraft load(double loadT) {
    moves.add(new PlannedEvent.OfLoad(timeS(), loadT));
    return this;
  }

  /** Lays a rail of a named condition that is better than soap. */
  ScenarioDraft wet() {
    return lay(
        OWN_RAIL_SHARE * Rail.WET.friction(), List.of(PlannedFault.of(RAIL, "condition: wet")));
  }

  private ScenarioDraft lay(double adhesion, List<PlannedFault> faults) {
    rail.forEach(this::clear);
    estimate.adhesion = adhesion;
    rail = faults;
    faults.forEach(this::fault);
    return this;
  }

  /** Lays soap, made worse if the adhesion is to be lower than its own. */
  ScenarioDraft slippery(double adhesion) {
    return lay(adhesion, railFaults(adhesion));
  }

  ScenarioDraft dry() {
    return lay(1, List.of());
  }

  private static List<PlannedFault> railFaults(double adhesion) {
    PlannedFault soap = PlannedFault.of(RAIL, "condition: soap");
    return adhesion >= SOAP_ADHESION
        ? List.of(soap)
        : List.of(
            soap,
            PlannedFault.of(
                ADHESION_LOSS, "percent: %s", Math.min(99, 100 * (1 - adhesion / SOAP_ADHESION))));
  }

  ScenarioDraft pause(double timeS) {
    for (long end = steps + Math.round(timeS / SpeedEstimate.STEP_S); steps < end; steps++) {
      estimate.step();
    }
    return this;
  }

  /** Waits for a controller to react, and longer if the limits let it take longer. */
  ScenarioDraft allow(double timeS) {
    return pause(timeS + slackS);
  }

  /** Waits until the expected speed is as wanted, or for the longest time. */
  ScenarioDraft until(DoublePredicate kmh, double longestS) {
    for (double endS = timeS() + longestS; timeS() < endS && !kmh.test(kmh()); ) {
      pause(SpeedEstimate.STEP_S);
    }
    return this;
  }

  /** Puts every brake lever and the throttle at 0. */
  ScenarioDraft release() {
    List.of(THROTTLE, BRAKE, DYNAMIC_BRAKE, INDIRECT_BRAKE, EMERGENCY, PARKING)
        .forEach(lever -> set(lever, 0));
    return this;
  }

  /** Opens the throttle alone, and waits until that has been judged. */
  ScenarioDraft power(double throttle) {
    double firstS = lever(BRAKE) + lever(DYNAMIC_BRAKE) > 0 ? train.size.brakeS : 0;
    double pipeS = kmh() == 0 && train.hauledKn > 0 ? 3 : 0;
    set(BRAKE, 0).set(DYNAMIC_BRAKE, 0).set(THROTTLE, throttle);
    return pause(Math.max(firstS, pipeS) + train.tractionS + JUDGED_S);
  }

  /** Applies the service brake alone, and waits until that has been judged. */
  ScenarioDraft brake(double lever) {
    double firstS = lever(THROTTLE) > 0 ? 1 : 0;
    return set(THROTTLE, 0)
        .set(DYNAMIC_BRAKE, 0)
        .set(BRAKE, lever)
        .pause(firstS + train.size.brakeS + JUDGED_S);
  }

  /** Applies the electric brake's own lever alone, and waits until that has been judged. */
  ScenarioDraft dynamic(double lever) {
    double firstS = lever(THROTTLE) + lever(BRAKE) > 0 ? train.size.brakeS : 0;
    return set(THROTTLE, 0)
        .set(BRAKE, 0)
        .set(DYNAMIC_BRAKE, lever)
        .pause(firstS + train.electricS + JUDGED_S);
  }

  /** Waits until the brake that is on has surely brought the train to rest. */
  ScenarioDraft untilRest() {
    double fromS = timeS();
    until(kmh -> kmh == 0, LONGEST_WAIT_S);
    return pause(
        0.05 * (timeS() - fromS) + 1.5 + 4 * (1 - train.size.vehicle.control().softStop().share()));
  }

  /** Returns the times at which levers move or faults change, rising. */
  public List<Double> moveTimesS() {
    return moves.stream().map(PlannedEvent::atS).distinct().toList();
  }

  public String title() {
    return title;
  }

  /** Returns the scenario's lines for the train, the line, the start, the length and the events. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(train.keys());
    lines.add(fill("track: { gradient_permille: %s }", train.gradientPermille));
    lines.add(fill("initial: { speed_kmh: %s, %s }", train.setting.speedKmh(), initialLevers()));
    lines.add(fill("duration_s: %s", timeS() + SpeedEstimate.STEP_S));
    lines.add(moves.isEmpty() ? "events: []" : "events:");
    moves.forEach(move -> lines.add(fill("  - { at_s: %s, %s }", move.atS(), move.entry())));
    return lines;
  }

  private String initialLevers() {
    return initial.entrySet().stream()
        .map(each -> fill("%s: %s", each.getKey().id(), each.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** Opens the throttle at rest for a share of what holds the train. */
  ScenarioDraft openLightly(double share) {
    double holdKn = train.size.vehicle.brake().holdingShare() * train.serviceKn;
    double slopeKn = lever(DIRECTION) * train.slopeKn();
    double leastKn = 1.4 * Math.max(0, slopeKn) + 0.04 * train.inertiaT + 0.12 * holdKn;
    double restKn = train.size.vehicle.traction().effort().forceN(0) / 1e3;
    return set(BRAKE, 0)
        .set(
            THROTTLE,
            Math.min(train.dryThrottle(), Math.max(leastKn, share * (holdKn + slopeKn)) / restKn));
  }

  /** Waits until a light throttle must have moved the train. */
  ScenarioDraft awaitLightStart() {
    return allow(train.tractionS + train.hauledReleaseS + STARTING_S);
  }

  /** Lays a rail of the given parameters. */
  ScenarioDraft on(Rail own) {
    String values =
        IntStream.range(0, Rail.KEYS.size())
            .mapToObj(i -> fill("%s: %s", Rail.KEYS.get(i).name(), own.values().get(i)))
            .collect(Collectors.joining(", "));
    return lay(OWN_RAIL_SHARE * own.friction(), List.of(new PlannedFault(OWN_RAIL, values)));
  }
}
