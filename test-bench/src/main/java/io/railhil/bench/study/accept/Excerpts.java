package io.railhil.bench.study.accept;

import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.monitor.Requirement;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.study.accept.plan.ScenarioDraft;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Cuts a long scenario down to the part that leads up to a failure. */
final class Excerpts {
  /** How much of what came before the failure is tried, in turn. */
  private static final List<Double> LEADS_S = List.of(8.0, 20.0, 50.0, 130.0);

  private static final double AFTER_S = 1;

  private Excerpts() {}

  /** Returns the times from which an excerpt of a scenario could begin. */
  static List<Double> startsS(ScenarioDraft whole) {
    return Stream.concat(Stream.of(0.0), whole.moveTimesS().stream()).distinct().toList();
  }

  /**
   * Returns the first excerpt in which the user's controllers break the requirement and the
   * reference ones do not. A failure that needs a longer history has none.
   *
   * @param speedsKmh the speed that the scenario had at each of its {@link #startsS}
   */
  static Optional<String> cut(
      Suite suite,
      int index,
      List<Double> speedsKmh,
      Requirement broken,
      double atS,
      Consumer<Run> seat) {
    ScenarioDraft whole = suite.draft(index);
    List<Double> startsS = startsS(whole);
    return LEADS_S.stream()
        .map(leadS -> startsS.stream().filter(moveS -> moveS <= atS - leadS).reduce(0.0, Math::max))
        .distinct()
        .filter(fromS -> atS + AFTER_S - fromS < whole.timeS() / 2)
        .map(
            fromS ->
                suite.yaml(whole.part(fromS, atS + AFTER_S, speedsKmh.get(startsS.indexOf(fromS)))))
        .filter(text -> tellsApart(Scenarios.parse(whole.stem, text), broken, seat))
        .findFirst();
  }

  private static boolean tellsApart(Scenario part, Requirement broken, Consumer<Run> seat) {
    return Suite.firstBreach(part, run -> {}, any -> true).isEmpty()
        && Suite.firstBreach(part, seat, broken::equals).isPresent();
  }
}
