package io.railhil.bench.study.accept.plan;

import io.railhil.bench.run.monitor.VehicleFigures;
import java.util.List;
import java.util.SplittableRandom;

/** Lays the poor rails of a walk. */
final class PoorRails {
  private static final List<Trait> DRAWN =
      List.of(
          Trait.WET_RAIL,
          Trait.TEST_RAIL,
          Trait.POOR_RAIL,
          Trait.POOR_RAIL,
          Trait.VERY_POOR_RAIL,
          Trait.VERY_POOR_RAIL);

  /** A rail always gives this many times what the gradient takes, so that the train can be held. */
  private static final double HOLDING_ADHESION = 2.5;

  private PoorRails() {}

  static Trait layAny(ScenarioDraft draft, SplittableRandom random) {
    return lay(draft, DRAWN.get(random.nextInt(DRAWN.size())));
  }

  /** Lays the rail that is wanted, or the nearest that can still hold the train, and says which. */
  static Trait lay(ScenarioDraft draft, Trait wanted) {
    VehicleFigures size = draft.train.size;
    double poor = SuitePlan.brakeAdhesion(size);
    double least = HOLDING_ADHESION * Math.abs(draft.train.gradientPermille) / 1e3;
    if (wanted == Trait.WET_RAIL || least > ScenarioDraft.SOAP_ADHESION) {
      draft.wet();
      return Trait.WET_RAIL;
    }
    if (wanted == Trait.TEST_RAIL && size.testRail().isPresent()) {
      draft.on(size.testRail().get());
      return wanted;
    }
    boolean very = wanted == Trait.VERY_POOR_RAIL && poor / 2 >= least;
    draft.slippery(very ? poor / 2 : Math.max(least, poor));
    return very ? wanted : Trait.POOR_RAIL;
  }
}
