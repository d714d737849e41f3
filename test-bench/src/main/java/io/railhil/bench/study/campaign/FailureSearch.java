package io.railhil.bench.study.campaign;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.Well19937c;

/**
 * Looks for a failure by lowering the worst check's margin.
 *
 * <p>Each round tries a few Sobol points, and starts CMA-ES from the worst of them. A round ends
 * once it no longer gains, since the margin may have several valleys. The first failure ends the
 * hunt.
 */
public final class FailureSearch {
  private static final double FIRST_SPREAD = 0.25;
  private static final int SCOUTS_EACH_AXIS = 3;
  private static final int PATIENCE_GENERATIONS = 8;

  /** A gain is this share of the margin that is left. */
  private static final double GAIN = 0.03;

  /**
   * How a hunt ended.
   *
   * @param point the failure, or else the run with the least margin
   */
  public record Result(Tally tally, List<Double> point, RunOutcome outcome) {
    double[] values() {
      return point.stream().mapToDouble(Double::doubleValue).toArray();
    }
  }

  /** Leaves the optimiser. */
  private static final class Leave extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final ParameterSpace space;
  private final CampaignRuns trials;
  private final int budget;
  private final IntConsumer progress;
  private final int population;
  private Tally tally = Tally.NONE;
  private double[] worstPoint;
  private RunOutcome worst = RunOutcome.unjudged("nothing was run");
  private double roundBest;
  private int sinceGain;

  /** Prepares a hunt of at most so many runs, which reports how many it has made. */
  public FailureSearch(
      ParameterSpace space, CampaignRuns trials, int budget, IntConsumer progress) {
    this.space = space;
    this.trials = trials;
    this.budget = budget;
    this.progress = progress;
    worstPoint = space.base();
    // Two fewer than is usual: a failure is wanted soon, and not the very worst one.
    population = Math.max(4, 2 + (int) (3 * Math.log(space.dimensions())));
  }

  /** Hunts, once. */
  public Result run(long seed) {
    IntFunction<double[]> scouts =
        new SweepDesign(SweepDesign.Method.SOBOL, budget, 0, seed).shares(space.dimensions());
    Well19937c random = new Well19937c(seed);
    int scouted = 0;
    while (!over()) {
      double[] start = {};
      roundBest = Double.POSITIVE_INFINITY;
      double widest = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < SCOUTS_EACH_AXIS * space.dimensions() && !over(); i++) {
        double[] shares = scouts.apply(scouted++);
        double before = roundBest;
        double margin = margin(shares);
        start = margin < before ? shares : start;
        widest = Math.max(widest, margin);
      }
      // On a plateau there is nothing to descend, and Sobol's points cover it best.
      if (roundBest < widest) {
        descend(start, random);
      }
    }
    return new Result(tally, Arrays.stream(worstPoint).boxed().toList(), worst);
  }

  private void descend(double[] start, Well19937c random) {
    double[] spread = new double[start.length];
    Arrays.fill(spread, FIRST_SPREAD);
    double[] ones = new double[start.length];
    Arrays.fill(ones, 1);
    sinceGain = 0;
    try {
      new CMAESOptimizer(budget, Double.NEGATIVE_INFINITY, true, 0, 0, random, false, null)
          .optimize(
              MaxEval.unlimited(),
              new ObjectiveFunction(
                  shares -> {
                    if (over() || sinceGain > PATIENCE_GENERATIONS * population) {
                      throw new Leave();
                    }
                    return margin(shares);
                  }),
              GoalType.MINIMIZE,
              new InitialGuess(start),
              new SimpleBounds(new double[start.length], ones),
              new CMAESOptimizer.Sigma(spread),
              new CMAESOptimizer.PopulationSize(population));
    } catch (Leave roundOver) {
      sinceGain = 0;
    }
  }

  private boolean over() {
    return tally.failed() > 0 || tally.runs() >= budget;
  }

  /** Runs a point. One without a verdict counts as further from failing than any other. */
  private double margin(double[] shares) {
    double[] point = space.point(shares);
    RunOutcome outcome = trials.judge(space, point);
    tally = tally.plus(outcome.verdict());
    progress.accept(tally.runs());
    if (outcome.margin() < worst.margin() || Double.isNaN(worst.margin())) {
      worst = outcome;
      worstPoint = point;
    }
    // This bounds margins and keeps their order, where tanh would make all the wide ones equal.
    double margin =
        Double.isNaN(outcome.margin()) ? 2 : outcome.margin() / (1 + Math.abs(outcome.margin()));
    sinceGain = margin < roundBest * (1 - GAIN) ? 0 : sinceGain + 1;
    roundBest = Math.min(roundBest, margin);
    return margin;
  }
}
