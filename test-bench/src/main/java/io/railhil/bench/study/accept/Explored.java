package io.railhil.bench.study.accept;

import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.study.accept.plan.Move;
import io.railhil.bench.study.accept.plan.Trait;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What the walks reached, and how far they went on after the suite.
 *
 * @param unpassed how many of its walks did not pass, of which only the first of each kind are kept
 * @param possible how many meetings of a move and a trait of the state the vehicle can have
 * @param pairs how many different meetings of a move and two traits there were
 */
public record Explored(
    double simulatedS,
    int walks,
    int unpassed,
    long possible,
    Map<Move, List<Trait>> missed,
    long pairs) {
  long reached() {
    return possible - missed.values().stream().mapToLong(List::size).sum();
  }

  String sentence() {
    String driven =
        walks == 0
            ? ""
            : "It explored for %s simulated hours, in %d walks, of which %d did not pass. "
                .formatted(Numbers.significant(simulatedS / 3600, 3), walks, unpassed);
    return driven
        + "The walks made their moves in %d of the %d possible meetings of a move and a value of the state."
            .formatted(reached(), possible);
  }

  /** Returns a line for each move that was not made in every state. */
  List<String> unreached() {
    return missed.entrySet().stream()
        .map(
            each ->
                each.getValue().stream()
                    .map(Trait::words)
                    .collect(
                        Collectors.joining(
                            ", ",
                            "The move \"" + each.getKey().words() + "\" in these states: ",
                            ".")))
        .toList();
  }
}
