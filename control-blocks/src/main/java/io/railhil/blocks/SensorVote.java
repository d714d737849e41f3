package io.railhil.blocks;

/** Finds the false speed sensors that show only beside the other axles' readings. */
final class SensorVote {
  /** Slip control keeps the wheels of a standing train slower than this. */
  private static final double RUNNING_MPS = 1;

  /** Where no majority decides, only this speed shows that the train runs. */
  private static final double SURELY_RUNNING_MPS = 2.5;

  private static final int MOST_SILENT = 2;

  private final AxleGrip[] axles;
  private final double[] readingMps;
  private final double[] sorted;
  private final double[] votes;

  SensorVote(AxleGrip[] axles, double[] readingMps) {
    this.axles = axles;
    this.readingMps = readingMps;
    sorted = new double[axles.length];
    votes = new double[axles.length];
  }

  /** Condemns an axle's sensor if it stays as it is while the others change, or rest or creep. */
  void compare(int axle) {
    SpeedCheck check = axles[axle].check;
    if (check.unchanging()) {
      check.compare(othersMps(axle));
    }
    check.leftBehind = check.lingering() && (check.leftBehind || check.isLeftBy(othersMps(axle)));
  }

  private double othersMps(int axle) {
    return axles.length > 2 ? median(readingMps) : readingMps[1 - axle];
  }

  /**
   * A freely rolling axle that is off the reference means that its sensor or the reference is
   * wrong. Returns the reference that stands after that has been decided.
   */
  double outvote(double fromMps) {
    double gateMps = AxleGrip.triggerMps(fromMps);
    double referenceMps = fromMps;
    for (AxleGrip axle : axles) {
      if (axle.rollsFreely()
          && !axle.check.failed()
          && Math.abs(axle.speedMps - referenceMps) > gateMps) {
        double majorityMps = majorityMps();
        if (allOthersLimited(axle, referenceMps)) {
          referenceMps = axle.speedMps;
        } else if (Math.abs(axle.speedMps - majorityMps) < gateMps) {
          referenceMps = majorityMps;
          condemnOpposed(referenceMps, gateMps);
        } else {
          axle.check.condemn();
        }
      }
    }
    return referenceMps;
  }

  /** Returns true if no two sound sensors are left to compare. */
  boolean hasNoSecond() {
    return soundCount() < 2;
  }

  boolean hasNone() {
    return soundCount() == 0;
  }

  private int soundCount() {
    int sound = 0;
    for (AxleGrip axle : axles) {
      sound += axle.check.failed() ? 0 : 1;
    }
    return sound;
  }

  /** A sensor that is stuck has no vote, nor one that alone has never changed what it shows. */
  double majorityMps() {
    int changed = 0;
    for (AxleGrip axle : axles) {
      changed += axle.check.changed ? 1 : 0;
    }
    int voters = 0;
    for (int i = 0; i < axles.length; i++) {
      boolean lifeless =
          !axles[i].check.changed && changed == axles.length - 1 && readingMps[i] != 0;
      if (!axles[i].check.stuck() && !lifeless) {
        votes[voters++] = readingMps[i];
      }
    }
    return median(votes, voters);
  }

  private boolean allOthersLimited(AxleGrip free, double referenceMps) {
    for (AxleGrip axle : axles) {
      if (axle.limited == 0
          && !axle.check.failed()
          && Math.abs(axle.speedMps - free.speedMps) > AxleGrip.triggerMps(referenceMps)) {
        return false;
      }
    }
    return free.limited != 0 && free.speedMps != 0;
  }

  /** No axle can slip against its own force, but one that is limited may be the only true one. */
  private void condemnOpposed(double referenceMps, double gateMps) {
    for (AxleGrip axle : axles) {
      if (axle.limited == 0 && axle.push * (referenceMps - axle.speedMps) > gateMps) {
        axle.check.condemn();
      }
    }
  }

  /** One or two unbraked axles that read nothing, while all the others run, have dead sensors. */
  void condemnSilent(double referenceMps) {
    int silent = 0;
    int running = 0;
    int undecided = 0;
    double runningMps = 0;
    for (int i = 0; i < axles.length; i++) {
      silent += readingMps[i] == 0 ? 1 : 0;
      boolean runs = Math.abs(readingMps[i]) > RUNNING_MPS && !axles[i].check.stuck();
      running += runs ? 1 : 0;
      undecided += runs || readingMps[i] == 0 || axles[i].check.failed() ? 0 : 1;
      runningMps += runs ? readingMps[i] : 0;
    }
    boolean outvoted = running > 2 * silent || Math.abs(runningMps) > SURELY_RUNNING_MPS * running;
    if (silent > Math.min(MOST_SILENT, running) || !outvoted || undecided > 0) {
      return;
    }
    boolean misled = referenceMps * runningMps < RUNNING_MPS * Math.abs(runningMps);
    for (int i = 0; i < axles.length; i++) {
      double onward = axles[i].push * runningMps;
      if (readingMps[i] == 0 && (onward > 0 || (misled && onward == 0))) {
        axles[i].check.condemn();
      }
    }
  }

  /** Of two middle values it returns the one further from zero, since a dead sensor reads zero. */
  double median(double[] values) {
    return median(values, values.length);
  }

  private double median(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      int at = i;
      for (; at > 0 && Math.abs(sorted[at - 1]) > Math.abs(values[i]); at--) {
        sorted[at] = sorted[at - 1];
      }
      sorted[at] = values[i];
    }
    return sorted[count / 2];
  }
}
