package io.railhil.bench.study.accept;

import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.study.accept.drive.ScenarioDraft;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Cuts a long drive down to the part that leads up to a failure. */
final class Excerpts {
  /** How much of what came before the failure is tried, in turn. */
  private static final List<Double> LEADS_S = List.of(8.0, 20.0, 50.0, 130.0);

  private static final double AFTER_S = 1;

  private Excerpts() {}

  /**
   * Returns the first excerpt in which the user's controllers break the requirement and the
   * reference ones do not. A failure that needs a longer history has none.
   */
  static Optional<String> cut(
      Suite suite,
      int drive,
      Coverage followed,
      Requirement broken,
      double atS,
      Consumer<Run> seat) {
    ScenarioDraft whole = suite.draft(drive);
    return LEADS_S.stream()
        .map(
            leadS ->
                whole.moveTimesS().stream()
                    .filter(moveS -> moveS <= atS - leadS)
                    .reduce(0.0, Math::max))
        .distinct()
        .filter(fromS -> atS + AFTER_S - fromS < whole.timeS() / 2)
        .map(fromS -> suite.yaml(whole.part(fromS, atS + AFTER_S, followed.speedKmh(fromS))))
        .filter(text -> tellsApart(Scenarios.parse(whole.stem, text), broken, seat))
        .findFirst();
  }

  private static boolean tellsApart(Scenario part, Requirement broken, Consumer<Run> seat) {
    return Suite.firstBreach(part, run -> {}, any -> true).isEmpty()
        && Suite.firstBreach(part, seat, broken::equals).isPresent();
  }
}
