package io.railhil.bench.study.accept.plan;

import io.railhil.bench.files.vehicle.Envelope;
import io.railhil.bench.run.monitor.VehicleFigures;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Makes the walks of one vehicle and seed. Each follows from its number alone. */
public record WalkGenerator(VehicleFigures size, Envelope envelope, long seed, double slackS) {
  /** An empty car lacks this share of its nominal mass, and a maglev's nominal mass is its most. */
  private static final double EMPTY_SHARE = 0.1;

  private static final double EMPTY_MAGLEV_SHARE = 0.25;
  private static final double FROM_REST = 0.25;

  /** First speeds are raised to this power, since only a slow train comes to stop and start. */
  private static final double SLOW_BIAS = 1.5;

  private static final double ROLLING_BACK = 0.06;
  private static final double ROLLING_BACK_KMH = 3;

  /**
   * Most walks are short, so that many trains and lines are tried. Some gather a history. The times
   * are in seconds.
   */
  private static final List<Consumer<Walker>> MANNERS =
      List.of(
          walker -> walker.until(60),
          walker -> walker.touring().until(80),
          walker -> walker.until(60).touring().plainLeg(),
          walker -> walker.touring().until(200),
          walker -> walker.until(100),
          walker -> walker.until(20).touring().until(100));

  /** The meetings have lower numbers. It begins a round of candidates. */
  private static final int FIRST_DRAWN =
      (Meeting.ALL.size() / MoveTally.CANDIDATES + 1) * MoveTally.CANDIDATES + 1;

  private static final double DUTY_S = 900;
  private static final double LONG_REST_S = 125;

  public Walk walk(int number) {
    if (number == 0) {
      return duty();
    }
    if (number <= Meeting.ALL.size()) {
      return meeting(number);
    }
    Walker walker = begin(number, "Generated walk " + number);
    MANNERS.get((number - 1) / MoveTally.CANDIDATES % MANNERS.size()).accept(walker);
    return walker.walk();
  }

  /** Returns walks that cover as much as can be expected within a time, whatever is seated. */
  public List<Walk> covering(double withinS) {
    MoveTally tally = new MoveTally(this, FIRST_DRAWN - 1);
    List<Walk> walks = new ArrayList<>(List.of(duty()));
    IntStream.rangeClosed(1, Meeting.ALL.size())
        .filter(number -> Meeting.ALL.get(number - 1).move().isPossible(size))
        .forEach(number -> walks.add(meeting(number)));
    walks.forEach(tally::expect);
    double leftS = withinS - walks.stream().mapToDouble(walk -> walk.draft().timeS()).sum();
    for (Walk walk = tally.next(); walk.draft().timeS() < leftS; walk = tally.next()) {
      walks.add(walk);
      tally.expect(walk);
      leftS -= walk.draft().timeS();
    }
    return walks;
  }

  private Walk meeting(int number) {
    Meeting meeting = Meeting.ALL.get(number - 1);
    SplittableRandom random = randomFor(number);
    Setting setting = Setting.at(meeting.fromKmh(size)).facing(random.nextBoolean() ? 1 : -1);
    PlannedTrain train =
        new PlannedTrain(size, setting, "", random.nextBoolean() ? emptyT() : crushT(), 0);
    String title = "The move \"" + meeting.move().words() + "\" " + meeting.words(size);
    Walker walker =
        new Walker(this, new ScenarioDraft(Walk.stem(number), title, train, slackS), random, true);
    meeting.drive(walker);
    return walker.walk();
  }

  private SplittableRandom randomFor(int number) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + number).split();
  }

  /** Returns the walk for what shows only with time, which has a long rest in the middle. */
  private Walk duty() {
    Walker walker = begin(0, "A long generated walk");
    walker.touring().until(DUTY_S / 3);
    walker.resting(LONG_REST_S).touring().until(DUTY_S);
    return walker.walk();
  }

  private Walker begin(int number, String title) {
    SplittableRandom random = randomFor(number);
    int way = random.nextBoolean() ? 1 : -1;
    double chance = random.nextDouble();
    boolean rollingBack = chance < ROLLING_BACK && envelope.rulingPermille() > 0;
    double kmh =
        rollingBack
            ? -ROLLING_BACK_KMH * random.nextDouble(0.3, 1)
            : chance < FROM_REST
                ? 0
                : Math.rint(size.topKmh * Math.pow(random.nextDouble(0.15, 1), SLOW_BIAS));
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
    return new Walker(
        this, new ScenarioDraft(Walk.stem(number), title, train, slackS), random, false);
  }

  double emptyT() {
    return -(size.wheeled ? EMPTY_SHARE : EMPTY_MAGLEV_SHARE) * size.vehicle.mostLoadKg() / 1e3;
  }

  double crushT() {
    return envelope.maxLoadKg() / 1e3;
  }
}
