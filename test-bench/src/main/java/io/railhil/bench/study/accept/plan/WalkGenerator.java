package io.railhil.bench.study.accept.plan;

import io.railhil.bench.files.vehicle.Envelope;
import io.railhil.bench.run.monitor.VehicleFigures;
import java.util.SplittableRandom;

/** Makes the walks of one vehicle and seed. Each follows from its number alone. */
public record WalkGenerator(VehicleFigures size, Envelope envelope, long seed, double slackS) {
  /** An empty car lacks this share of its nominal mass, and a maglev's nominal mass is its most. */
  private static final double EMPTY_SHARE = 0.1;

  private static final double EMPTY_MAGLEV_SHARE = 0.25;
  private static final double FROM_REST = 0.3;
  private static final double ROLLING_BACK = 0.06;
  private static final double ROLLING_BACK_KMH = 3;

  public Walk walk(int number) {
    SplittableRandom random =
        new SplittableRandom(new SplittableRandom(seed).nextLong() + number).split();
    int way = random.nextBoolean() ? 1 : -1;
    double chance = random.nextDouble();
    boolean rollingBack = chance < ROLLING_BACK && envelope.rulingPermille() > 0;
    double kmh =
        rollingBack
            ? -ROLLING_BACK_KMH * random.nextDouble(0.3, 1)
            : chance < FROM_REST ? 0 : Math.rint(size.topKmh * random.nextDouble(0.05, 1));
    double uphill =
        rollingBack
            ? 1
            : random.nextInt(-1, 2) * (random.nextBoolean() ? 1 : random.nextDouble(0.2, 1));
    PlannedTrain train =
        new PlannedTrain(
            size,
            Setting.at(0).facing(way).withSpeed(way * kmh),
            random.nextBoolean() || envelope.heaviestTrain().isEmpty()
                ? ""
                : envelope.heaviestTrainYaml(),
            random.nextBoolean() ? emptyT() : crushT(),
            Math.rint(10 * way * uphill * envelope.rulingPermille()) / 10);
    ScenarioDraft draft =
        new ScenarioDraft(Walk.stem(number), "Generated walk " + number, train, slackS);
    return new Walk(draft, new Walker(this, draft, random).walk());
  }

  double emptyT() {
    return -(size.wheeled ? EMPTY_SHARE : EMPTY_MAGLEV_SHARE) * size.vehicle.mostLoadKg() / 1e3;
  }

  double crushT() {
    return envelope.maxLoadKg() / 1e3;
  }
}
