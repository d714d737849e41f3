package io.railhil.bench.study.accept;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.monitor.Requirement;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.study.accept.plan.Rewriter;
import io.railhil.bench.study.accept.plan.ScenarioDraft;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Cuts a long scenario down to what leads up to a failure.
 *
 * @param usersOwn true if the reference controllers must pass the excerpt, as they did the whole
 * @param dear true if each try takes real time, so that single events are not tried without
 */
record Excerpts(
    Suite suite, Requirement broken, Consumer<Run> seat, boolean usersOwn, boolean dear) {
  /** How much of what came before the failure is tried, in turn. */
  private static final List<Double> LEADS_S = List.of(8.0, 20.0, 50.0, 130.0);

  private static final double AFTER_S = 1;
  private static final int MOST_DROPPED = 60;

  /** Returns the times from which an excerpt of a scenario could begin. */
  static List<Double> startsS(ScenarioDraft whole) {
    return Stream.concat(Stream.of(0.0), whole.moveTimesS().stream()).distinct().toList();
  }

  /**
   * Returns the shortest lead that still breaks the requirement, without each event that it does
   * not need. A failure that needs a longer history has none.
   *
   * @param speedsKmh the speed that the scenario had at each of its {@link #startsS}
   */
  Optional<ScenarioDraft> cut(ScenarioDraft whole, List<Double> speedsKmh, double atS) {
    List<Double> startsS = startsS(whole);
    return LEADS_S.stream()
        .map(leadS -> startsS.stream().filter(moveS -> moveS <= atS - leadS).reduce(0.0, Math::max))
        .distinct()
        .map(
            fromS ->
                new Rewriter(whole)
                    .part(fromS, atS + AFTER_S, speedsKmh.get(startsS.indexOf(fromS))))
        .filter(this::repeats)
        .findFirst()
        .map(this::thinned);
  }

  private ScenarioDraft thinned(ScenarioDraft part) {
    ScenarioDraft kept = part;
    for (double timeS : part.moveTimesS().stream().limit(dear ? 0 : MOST_DROPPED).toList()) {
      ScenarioDraft thinner = new Rewriter(kept).without(timeS);
      kept = repeats(thinner) ? thinner : kept;
    }
    return kept;
  }

  private boolean repeats(ScenarioDraft draft) {
    Scenario part;
    try {
      part = Scenarios.parse(draft.stem, suite.yaml(draft));
    } catch (InputException e) {
      // A train that has run away is faster than any scenario may begin.
      return false;
    }
    return Suite.firstBreach(part, seat, broken::equals).isPresent()
        && (!usersOwn || Suite.firstBreach(part, run -> {}, any -> true).isEmpty());
  }
}
