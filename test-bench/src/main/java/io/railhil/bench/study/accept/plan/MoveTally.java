package io.railhil.bench.study.accept.plan;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** How often each move has been made in each trait of the state, and in each pair of traits. */
@SuppressWarnings("EnumOrdinal") // Ordinals index arrays that are never stored.
public final class MoveTally {
  private static final int TRAITS = Trait.values().length;

  /** A pair that is new is worth this share of a single trait that is. */
  private static final double PAIR_WORTH = 0.1;

  /** A move that came near a limit is worth this much more in each trait that it had. */
  private static final double NEAR_MISS_WORTH = 0.05;

  private static final double MOST_NEAR_MISSES = 10;

  /** So many walks of one length are weighed against each other. */
  static final int CANDIDATES = 8;

  private final WalkGenerator generator;
  private final double topKmh;

  /** By move and two traits, of which the first is not after the second. */
  private final int[][][] made = new int[Move.values().length][TRAITS][TRAITS];

  private final int[][] nearMisses = new int[Move.values().length][TRAITS];

  private int lastNumber;

  /** Takes the number after which it is to look for walks. */
  public MoveTally(WalkGenerator generator, int lastNumber) {
    this.lastNumber = lastNumber;
    this.generator = generator;
    topKmh = generator.size().topKmh;
  }

  /** Counts a move, with the speed and the slip that were measured as it was made. */
  public void count(Walk.Step step, double forwardKmh, double slipKmh, boolean nearALimit) {
    count(step.move().ordinal(), step.state(forwardKmh, slipKmh, topKmh), nearALimit);
  }

  /** Counts a walk's moves in the states that sound controllers would about bring. */
  void expect(Walk walk) {
    walk.steps().forEach(step -> count(step.move().ordinal(), step.expected(topKmh), false));
  }

  private void count(int move, Set<Trait> state, boolean nearALimit) {
    for (Trait first : state) {
      nearMisses[move][first.ordinal()] += nearALimit ? 1 : 0;
      for (Trait second : state) {
        made[move][first.ordinal()][second.ordinal()] += first.compareTo(second) <= 0 ? 1 : 0;
      }
    }
  }

  /** Returns the walk that promises most of those that follow the ones it has looked at. */
  public Walk next() {
    return Stream.generate(() -> generator.walk(++lastNumber))
        .limit(CANDIDATES)
        .map(walk -> Map.entry(walk, worth(walk)))
        .max(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  /**
   * Returns what a walk promises for each of its moves, in states not reached and limits nearly
   * broken.
   */
  private double worth(Walk walk) {
    double worth = 0;
    for (Walk.Step step : walk.steps()) {
      Set<Trait> state = step.expected(topKmh);
      int move = step.move().ordinal();
      for (Trait first : state) {
        int[] with = made[move][first.ordinal()];
        worth +=
            (1 + NEAR_MISS_WORTH * Math.min(MOST_NEAR_MISSES, nearMisses[move][first.ordinal()]))
                / (1 + with[first.ordinal()]);
        for (Trait second : state) {
          worth += first.compareTo(second) < 0 && with[second.ordinal()] == 0 ? PAIR_WORTH : 0;
        }
      }
    }
    return worth / walk.steps().size();
  }

  private Stream<Trait> possible(Move move) {
    return Arrays.stream(Trait.values())
        .filter(
            trait ->
                move.isPossible(generator.size())
                    && trait.isPossible(generator.size(), generator.envelope())
                    && move.goesWith(trait));
  }

  /** Returns how many meetings of a move and a trait this vehicle can have. */
  public long possible() {
    return Arrays.stream(Move.values()).flatMap(this::possible).count();
  }

  /** Returns, for each move, the traits in which it could have been made and was not. */
  public Map<Move, List<Trait>> missed() {
    Map<Move, List<Trait>> missed = new EnumMap<>(Move.class);
    for (Move move : Move.values()) {
      missed.put(
          move,
          possible(move)
              .filter(trait -> made[move.ordinal()][trait.ordinal()][trait.ordinal()] == 0)
              .toList());
    }
    missed.values().removeIf(List::isEmpty);
    return missed;
  }

  /** Returns how many different meetings of a move and two traits there were. */
  public long pairs() {
    long pairs = 0;
    for (int[][] ofMove : made) {
      for (int first = 0; first < TRAITS; first++) {
        pairs += Arrays.stream(ofMove[first], first + 1, TRAITS).filter(count -> count > 0).count();
      }
    }
    return pairs;
  }
}
