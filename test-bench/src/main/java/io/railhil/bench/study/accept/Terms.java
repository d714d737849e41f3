package io.railhil.bench.study.accept;

import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.run.loop.Budget;
import io.railhil.proto.Role;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * How an acceptance is run, beside its suite.
 *
 * @param ownSeats the roles, such as "bcu", whose controller the user brings
 * @param budget the lateness that is allowed, if it runs in real time
 * @param strict true if doubts keep a scenario from passing
 * @param mostRepeats how often a scenario is run again for what the bench's stalls left untested
 */
public record Terms(
    Set<String> ownSeats, Optional<Budget> budget, boolean strict, int mostRepeats) {
  /**
   * A stall every ten seconds voids a quarter of each attempt. Among the many seconds of a suite,
   * some are then missed five times running, but hardly any eleven times.
   */
  public static final int USUAL_REPEATS = 10;

  static final List<String> ROLES = List.of(Role.TCU.id(), Role.BCU.id());

  public Terms {
    ownSeats = Set.copyOf(ownSeats);
  }

  /** Returns the terms of an acceptance in which the bench waits for every answer. */
  public static Terms lockstep(Set<String> ownSeats) {
    return new Terms(ownSeats, Optional.empty(), false, 0);
  }

  /** Returns the word that files use for who fills a seat. */
  String seat(String role) {
    return ownSeats.contains(role) ? "own" : "reference";
  }

  /** Returns the way of keeping time in words. */
  static String timing(Optional<Budget> budget) {
    return budget
        .map(
            it ->
                "real time, with budgets of %s %% late steps, %s ms and %s %% late frames"
                    .formatted(
                        Numbers.plain(it.latePercent()),
                        Numbers.plain(it.latenessMs()),
                        Numbers.plain(it.missedPercent())))
        .orElse("lockstep");
  }
}
