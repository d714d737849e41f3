package io.railhil.bench.study.accept.plan;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A generated scenario, with the moves that it is made of. */
public record Walk(ScenarioDraft draft, List<Step> steps) {
  private static final Pattern STEM = Pattern.compile("walk-(0|[1-9]\\d{0,8})");

  /**
   * A move, and what is known beforehand of the state in which it is made.
   *
   * @param set the traits of levers, rail, train and faults, which no controller can change
   * @param reverser 1 or -1: the way that it points or last pointed
   * @param powered true if the levers ask for traction and nothing else
   * @param expectedKmh the speed that sound controllers would about have, forward positive
   * @param gradient positive if the line rises forward
   */
  public record Step(
      double atS,
      Move move,
      Set<Trait> set,
      int reverser,
      boolean powered,
      double expectedKmh,
      double gradient) {
    /** Returns the whole state, given how the train and its wheels were moving. */
    Set<Trait> state(double forwardKmh, double slipKmh, double topKmh) {
      Set<Trait> state = EnumSet.copyOf(set);
      Trait motion = Trait.ofMotion(forwardKmh * reverser, topKmh, powered);
      boolean facing =
          motion == Trait.AT_REST || motion == Trait.STALLED || motion == Trait.ROLLING_BACK;
      double way = facing ? reverser : forwardKmh;
      state.add(motion);
      state.add(way < 0 ? Trait.BACKWARD : Trait.FORWARD);
      state.add(gradient == 0 ? Trait.LEVEL : gradient * way > 0 ? Trait.UPHILL : Trait.DOWNHILL);
      state.add(Trait.ofGrip(slipKmh, powered));
      return state;
    }

    /** Returns the state that is to be expected. */
    Set<Trait> expected(double topKmh) {
      boolean slips =
          (set.contains(Trait.POOR_RAIL) || set.contains(Trait.VERY_POOR_RAIL))
              && !set.contains(Trait.LEVERS_RELEASED)
              && expectedKmh != 0;
      return state(expectedKmh, slips ? Double.MAX_VALUE : 0, topKmh);
    }
  }

  public Walk {
    steps = List.copyOf(steps);
  }

  static String stem(int number) {
    return "walk-" + number;
  }

  /** Returns the number in a stem, if it is a walk's. */
  public static Optional<Integer> numberOf(String stem) {
    return Optional.of(STEM.matcher(stem))
        .filter(Matcher::matches)
        .map(found -> Integer.parseInt(found.group(1)));
  }
}
