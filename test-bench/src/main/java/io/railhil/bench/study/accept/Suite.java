package io.railhil.bench.study.accept;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.vehicle.VehicleFile;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.files.yaml.YamlText;
import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.monitor.Limits;
import io.railhil.bench.run.monitor.MonitorChoice;
import io.railhil.bench.run.monitor.Requirement;
import io.railhil.bench.run.monitor.VehicleFigures;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.study.accept.plan.ScenarioDraft;
import io.railhil.bench.study.accept.plan.SuitePlan;
import io.railhil.bench.study.accept.plan.Walk;
import io.railhil.bench.study.accept.plan.WalkGenerator;
import io.railhil.bench.view.result.Keeping;
import io.railhil.plant.drive.Shortfall;
import io.railhil.plant.vehicle.Control;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The acceptance scenarios of one vehicle, derived from its data as ordinary scenario files. */
public final class Suite {
  static final String FOLDER = "acceptance-scenarios";

  /** Both controllers' periods must be whole numbers of this, or else the step is 1 ms. */
  private static final int LONG_STEP_MS = 2;

  /** It shares no factor with the usual periods, so that no cycle of a controller goes unseen. */
  private static final int CHECK_EVERY_STEPS = 11;

  /**
   * Walks fill the suite to just under three hours, and get two even if limits lengthen the rest.
   */
  private static final double LENGTH_S = 3 * 3600 - 60;

  private static final double LEAST_WALKS_S = 2 * 3600;

  /** With the reports, traces and recordings of this size fill a folder to about 300 MB. */
  private static final long MOST_KEPT_BYTES = 220_000_000;

  static final double LONG_SCENARIO_S = 60;
  private static final String PARTIAL = "Partial acceptance: ";

  public final VehicleFigures sizing;
  public final Limits limits;

  final Scope scope;
  final long seed;
  final WalkGenerator walks;

  private final Path folder;
  private final String vehicle;

  private final List<ScenarioDraft> drafts;
  private final Set<ScenarioDraft> directed;
  private final boolean sparing;

  private final UnaryOperator<Scenario> change;
  private final List<Scenario> scenarios;
  private final Predicate<Requirement> expected;

  /** Derives the suite for a built-in vehicle or a vehicle file, to be written under a folder. */
  public Suite(String vehicle, Limits limits, long seed, Path out) {
    this(vehicle, limits, seed, out, Scope.WHOLE);
  }

  /** Derives a part of it. */
  public Suite(String vehicle, Limits limits, long seed, Path out, Scope scope) {
    this.limits = limits;
    this.seed = seed;
    this.scope = scope;
    this.vehicle =
        VehicleFiles.builtInNames().contains(vehicle)
            ? vehicle
            : YamlText.scalar(Path.of(vehicle).toAbsolutePath().toString());
    folder = out.resolve(FOLDER);
    VehicleFile file = VehicleFiles.load(vehicle);
    sizing = new VehicleFigures(file.vehicle());
    walks = new WalkGenerator(sizing, file.envelope(), seed, limits.slackS());
    change = UnaryOperator.identity();
    if (scope.requirements().stream()
        .allMatch(each -> exemption(each).or(() -> limits.waiver(each)).isPresent())) {
      throw new InputException(
          "accept",
          "nothing is left to judge: each requirement is waived, or does not apply to this vehicle");
    }

    SuitePlan plan = new SuitePlan(sizing, limits.slackS());
    directed = Set.copyOf(plan.drafts().subList(0, plan.directed()));
    expected = any -> false;
    double writtenS = plan.drafts().stream().mapToDouble(ScenarioDraft::timeS).sum();
    Stream<ScenarioDraft> generated =
        scope.lacksScenarios()
            ? walksAmong(scope.scenarios())
            : walks.covering(Math.max(LEAST_WALKS_S, LENGTH_S - writtenS)).stream()
                .map(Walk::draft);
    drafts = Stream.concat(plan.drafts().stream(), generated).filter(this::inScope).toList();
    if (drafts.isEmpty()) {
      throw new InputException(
          "accept", "no scenario is left to run with " + scope.words() + missing(plan));
    }
    scenarios = parsed(drafts);
    sparing =
        IntStream.range(0, drafts.size())
                .mapToLong(i -> keeping(drafts.get(i), false).bytes(scenarios.get(i)))
                .sum()
            > MOST_KEPT_BYTES;
  }

  private Suite(
      Suite whole,
      List<ScenarioDraft> drafts,
      List<Scenario> scenarios,
      UnaryOperator<Scenario> change,
      Predicate<Requirement> expected) {
    sizing = whole.sizing;
    limits = whole.limits;
    scope = whole.scope;
    seed = whole.seed;
    walks = whole.walks;
    folder = whole.folder;
    vehicle = whole.vehicle;
    directed = whole.directed;
    sparing = whole.sparing;
    this.drafts = drafts;
    this.scenarios = scenarios;
    this.change = change;
    this.expected = expected;
  }

  /** Names the scenarios that were asked for, but that only an earlier release had. */
  private String missing(SuitePlan plan) {
    Set<String> written =
        plan.drafts().stream().map(draft -> draft.stem).collect(Collectors.toSet());
    List<String> gone =
        scope.scenarios().stream().filter(stem -> !written.contains(stem)).sorted().toList();
    return gone.isEmpty()
        ? ""
        : "; this suite has no "
            + Suggestions.printable(String.join(", ", gone))
            + ", so run the whole suite, or repeat the stored files with \"run\"";
  }

  private List<Scenario> parsed(List<ScenarioDraft> some) {
    return some.parallelStream()
        .map(draft -> change.apply(Scenarios.parse(file(draft).toString(), yaml(draft))))
        .toList();
  }

  /** Returns the walks that have any of these stems. */
  Stream<ScenarioDraft> walksAmong(Set<String> stems) {
    return stems.stream()
        .flatMap(stem -> Walk.numberOf(stem).stream())
        .sorted()
        .map(number -> walks.walk(number).draft());
  }

  /** Returns its walks, by their files. */
  Map<Path, ScenarioDraft> walksByFile() {
    return drafts.stream()
        .filter(draft -> Walk.numberOf(draft.stem).isPresent())
        .collect(Collectors.toMap(this::file, draft -> draft));
  }

  /** Returns a suite on the same terms, with other scenarios. */
  Suite of(List<ScenarioDraft> others) {
    return new Suite(this, others, parsed(others), change, expected);
  }

  /** Returns this suite with further scenarios after its own. */
  Suite plus(List<ScenarioDraft> further) {
    return new Suite(
        this,
        Stream.concat(drafts.stream(), further.stream()).toList(),
        Stream.concat(scenarios.stream(), parsed(further).stream()).toList(),
        change,
        expected);
  }

  boolean has(String stem) {
    return drafts.stream().anyMatch(draft -> draft.stem.equals(stem));
  }

  private boolean inScope(ScenarioDraft draft) {
    return (!scope.directedOnly()
            || directed.contains(draft)
            || Walk.numberOf(draft.stem).isPresent())
        && (scope.scenarios().isEmpty() || scope.scenarios().contains(draft.stem));
  }

  /** Returns this suite with only some scenarios, which are known to judge some requirements. */
  Suite narrowed(IntPredicate kept, Predicate<Requirement> judged) {
    List<Integer> places = IntStream.range(0, drafts.size()).filter(kept).boxed().toList();
    return new Suite(
        this,
        places.stream().map(drafts::get).toList(),
        places.stream().map(scenarios::get).toList(),
        change,
        judged);
  }

  /** Returns this suite with a change to what each scenario records. */
  public Suite recording(UnaryOperator<Scenario> wanted) {
    return new Suite(this, drafts, scenarios.stream().map(wanted).toList(), wanted, expected);
  }

  /** Returns true if it is a new try at earlier failures that leaves some of them out. */
  boolean leavesFailuresOpen() {
    return !scope.requirements().containsAll(scope.broken())
        || !scope.scenarios().stream().allMatch(this::has);
  }

  /** Returns true if a requirement that is never judged keeps this suite from passing. */
  boolean owes(Requirement requirement) {
    return scope.requirements().contains(requirement)
        && ((scope.named() && scope.scenarios().isEmpty())
            || !scope.lacksScenarios()
            || scope.broken().contains(requirement)
            || expected.test(requirement));
  }

  private Path file(ScenarioDraft draft) {
    return folder.resolve(draft.stem + ".yaml");
  }

  ScenarioDraft draft(int index) {
    return drafts.get(index);
  }

  /** Returns a scenario as its file's text. */
  String yaml(ScenarioDraft draft) {
    Control control = sizing.vehicle.control();
    int stepMs =
        DoubleStream.of(control.tcuPeriodS(), control.bcuPeriodS())
                .allMatch(periodS -> Math.round(periodS * 1e6) % (1000 * LONG_STEP_MS) == 0)
            ? LONG_STEP_MS
            : 1;
    List<String> lines = new ArrayList<>(List.of(MarkedFiles.MARK, "format: " + Scenarios.FORMAT));
    lines.add("name: " + YamlText.scalar((scope.partial() ? PARTIAL : "") + draft.title()));
    List<String> departures = departures();
    if (!departures.isEmpty()) {
      lines.add("notes:");
      departures.forEach(each -> lines.add("  - " + YamlText.scalar(each)));
    }
    lines.add("vehicle: " + vehicle);
    lines.add("seed: " + seed);
    lines.add("step_ms: " + stepMs);
    lines.add("check_period_ms: " + CHECK_EVERY_STEPS * stepMs);
    lines.add("record_period_ms: " + (draft.timeS() > LONG_SCENARIO_S ? 100 : 50));
    lines.addAll(draft.lines());
    lines.add("monitors: " + MonitorChoice.yaml(scope.requirements(), limits, sizing));
    return String.join("\n", lines) + "\n";
  }

  /** Returns what is kept of a scenario. */
  public Keeping keeping(int index) {
    return keeping(draft(index), sparing);
  }

  /** Only the short, directed scenarios have plain recordings, and only while there is room. */
  private Keeping keeping(ScenarioDraft draft, boolean spare) {
    if (Walk.numberOf(draft.stem).isPresent()) {
      return Keeping.TRACE_UNLESS_PASSED;
    }
    if (directed.contains(draft)) {
      return spare ? Keeping.COMPRESSED : Keeping.PLAIN;
    }
    return spare ? Keeping.RECORDING_UNLESS_PASSED : Keeping.COMPRESSED;
  }

  /** Returns the simulated time of all the scenarios. */
  public double durationS() {
    return scenarios.stream().mapToDouble(each -> each.clock().timeS(each.steps())).sum();
  }

  public List<Scenario> scenarios() {
    return scenarios;
  }

  /** Returns why a requirement does not apply to this vehicle, if it does not. */
  public Optional<String> exemption(Requirement requirement) {
    return requirement.exemption(sizing);
  }

  /** Returns a sentence for each requirement that is waived, or has a limit of the user's. */
  List<String> departures() {
    return Stream.concat(
            limits.changed().stream()
                .filter(each -> limits.waiver(each).isEmpty())
                .map(
                    each ->
                        "The limit of " + each.id() + " is changed to " + limits.text(each) + "."),
            waivers().stream())
        .toList();
  }

  /** Returns a sentence for each waiver that has an effect. */
  List<String> waivers() {
    return Arrays.stream(Requirement.values())
        .filter(each -> exemption(each).isEmpty())
        .flatMap(each -> limits.waiver(each).map(why -> each.id() + " is waived: " + why).stream())
        .toList();
  }

  /** Returns a sentence for each thing that no controller could get from this vehicle. */
  public List<String> shortfalls() {
    return Stream.concat(
            Shortfall.of(sizing.vehicle).stream()
                .map(
                    it ->
                        it + " Requirements on that curve will fail whatever the controllers do."),
            walks.envelope().shortfalls(sizing.vehicle).stream()
                .map(it -> it + " Walks in that service may fail whatever the controllers do."))
        .toList();
  }

  /** Returns a scenario's short name, which is also that of its results' folder. */
  public static String stem(Scenario scenario) {
    return String.valueOf(Path.of(scenario.source()).getFileName()).replace(".yaml", "");
  }

  /** Writes the scenario files, also of the walks that stay open, and deletes any earlier ones. */
  void write() throws IOException {
    Map<Path, String> files = new LinkedHashMap<>();
    Stream.concat(drafts.stream(), walksAmong(scope.scenarios()))
        .forEach(draft -> files.put(file(draft), yaml(draft)));
    MarkedFiles.replace(folder, files);
  }

  /**
   * Runs a scenario only until one of some requirements is broken, and returns the check that was.
   *
   * @param seat puts the controllers in
   */
  public static Optional<CheckResult> firstBreach(
      Scenario scenario, Consumer<Run> seat, Predicate<Requirement> wanted) {
    int[] watched =
        IntStream.range(0, scenario.checks().size())
            .filter(i -> wanted.test(Requirement.of(scenario.checks().get(i).name())))
            .toArray();
    Run run = new Run(scenario);
    seat.accept(run);
    RunResult result = run.untilBroken(watched).execute();
    return Arrays.stream(watched)
        .mapToObj(result.checks()::get)
        .filter(check -> check.verdict() == Verdict.FAIL)
        .findFirst();
  }
}
