package io.railhil.bench.study.accept.plan;

import static io.railhil.bench.study.accept.plan.CabLever.BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.DYNAMIC_BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.EMERGENCY;
import static io.railhil.bench.study.accept.plan.CabLever.INDIRECT_BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.THROTTLE;

import io.railhil.bench.run.monitor.VehicleFigures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Short scenarios in which every two values of any two dimensions meet at least once: speed,
 * direction, lever, its level, train, gradient and rail. Each raises its lever, eases it and
 * releases it.
 */
final class PairwiseScenarios {
  private static final double[] SPEEDS = {0.12, 0.35, 0.65, 0.95};
  private static final double[] LEVELS = {0.1, 0.5, 1};
  private static final int TRAINS = 4;
  private static final int GRADIENTS = 3;
  private static final int CANDIDATES = 400;

  private final SuitePlan plan;
  private final VehicleFigures size;
  private final List<CabLever> levers;

  PairwiseScenarios(SuitePlan plan) {
    this.plan = plan;
    size = plan.size;
    levers =
        size.electricBrake
            ? List.of(THROTTLE, BRAKE, DYNAMIC_BRAKE, INDIRECT_BRAKE, EMERGENCY)
            : List.of(THROTTLE, BRAKE, INDIRECT_BRAKE, EMERGENCY);
  }

  void addAll() {
    int[] counts = {
      SPEEDS.length, 2, levers.size(), LEVELS.length, TRAINS, GRADIENTS, size.wheeled ? 3 : 1
    };
    List<int[]> rows = cover(counts, plan.random);
    for (int i = 0; i < rows.size(); i++) {
      add(i + 1, rows.get(i));
    }
  }

  /** Returns rows of values that hold every pair, by always taking the best of some random rows. */
  static List<int[]> cover(int[] counts, SplittableRandom random) {
    Set<List<Integer>> missing = new HashSet<>();
    for (int a = 0; a < counts.length; a++) {
      for (int b = a + 1; b < counts.length; b++) {
        for (int pair = 0; pair < counts[a] * counts[b]; pair++) {
          missing.add(List.of(a, pair % counts[a], b, pair / counts[a]));
        }
      }
    }
    List<int[]> rows = new ArrayList<>();
    while (!missing.isEmpty()) {
      int[] best = {};
      long most = -1;
      for (int i = 0; i < CANDIDATES; i++) {
        int[] row = Arrays.stream(counts).map(random::nextInt).toArray();
        long gain = pairs(row).stream().filter(missing::contains).count();
        if (gain > most) {
          best = row;
          most = gain;
        }
      }
      if (most > 0) {
        pairs(best).forEach(missing::remove);
        rows.add(best);
      }
    }
    return rows;
  }

  private static List<List<Integer>> pairs(int[] row) {
    List<List<Integer>> pairs = new ArrayList<>();
    for (int a = 0; a < row.length; a++) {
      for (int b = a + 1; b < row.length; b++) {
        pairs.add(List.of(a, row[a], b, row[b]));
      }
    }
    return pairs;
  }

  private void add(int number, int[] row) {
    CabLever lever = levers.get(row[2]);
    double level = lever == EMERGENCY ? 1 : LEVELS[row[3]];
    int rail = row[6];
    // No brake could hold a train on the steepest gradient on a very poor rail.
    Setting setting =
        Setting.at(SPEEDS[row[0]] * size.topKmh)
            .facing(1 - 2 * row[1])
            .hauling(row[4] == 1)
            .loaded(row[4] == 2 ? plan.laden() : row[4] == 3 ? -0.1 : 0)
            .uphill((row[5] - 1) * (rail == 0 ? 1 : 0.3));
    ScenarioDraft draft =
        plan.begin(
            "pair-" + number,
            PlannedEvent.fill(
                "%s at %s from %s km/h",
                lever.id().replace('_', ' '), level, Math.rint(setting.speedKmh())),
            setting);
    if (rail > 0) {
      draft.slippery(plan.brakeAdhesion() / rail);
    }
    double builtS =
        (lever == THROTTLE ? draft.train.tractionS : Math.max(size.brakeS, draft.train.electricS))
            + 0.5;
    draft.pause(SuitePlan.BEGIN_S).set(lever, level).pause(builtS);
    if (lever != EMERGENCY && lever != INDIRECT_BRAKE && rail == 0) {
      draft.set(lever, level > 0.1 ? 0.4 * level : 0).pause(builtS);
    } else {
      draft.pause(2);
    }
  }
}
