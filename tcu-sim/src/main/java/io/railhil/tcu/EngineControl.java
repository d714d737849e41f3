package io.railhil.tcu;

import io.railhil.blocks.Curve;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.VehicleData;

/** An engine, which takes a force and reports the one it gives. A model of its lag watches it. */
final class EngineControl implements DriveControl {
  private static final double TELLING_SHARE = 0.01;
  private static final double ANSWER_SHARE = 0.25;
  private static final double READY_SHARE = 0.9;
  private static final double PROBE_SHARE = 0.2;
  private static final double HASTENED_S = 0.1;
  private static final double RELEASE_LEAD = 4;

  /**
   * The power that a force needs changes with the speed, faster than an engine follows unless it is
   * led.
   */
  private static final double LACK_GAIN = 4;

  private static final double MOST_LACK_SHARE = 0.05;
  private static final double LACK_S = 0.1;

  private final int index;
  private final double lagS;
  private final double peakN;
  private double askedN;
  private double expectedN;
  private double reportedN;
  private double lackShare;
  private int direction = 1;

  EngineControl(VehicleData vehicle, int index) {
    this.index = index;
    lagS = vehicle.getDrive().getEngineLagS();
    peakN = new Curve(vehicle.getEffort(), vehicle.getDrive().getConverterCount()).peakN();
  }

  @Override
  public double observe(TcuSensors in, double speedMps, double linkV, double elapsedS) {
    double gain = elapsedS / (lagS + elapsedS);
    double wantedN = Math.abs(askedN);
    expectedN = Math.min(wantedN, expectedN + gain * (wantedN - expectedN));
    reportedN = Math.abs(in.rimForceN[index]);
    double lack = wantedN > 0 ? 1 - reportedN / wantedN : 0;
    lack = lack < 1 - READY_SHARE ? Limit.clamp(lack, -MOST_LACK_SHARE, MOST_LACK_SHARE) : 0;
    lackShare = wantedN > 0 ? lackShare + (lack - lackShare) * elapsedS / (LACK_S + elapsedS) : 0;
    // Only a driver who is powering may feel an attempt to restart.
    direction = in.throttle > 0 && in.brake == 0 && !in.emergency ? in.direction : 0;
    return in.rimForceN[index];
  }

  @Override
  public double capabilityN(boolean braking) {
    return braking ? 0 : Double.MAX_VALUE;
  }

  @Override
  public boolean ready() {
    return reportedN >= READY_SHARE * Math.abs(askedN);
  }

  @Override
  public boolean unanswered() {
    return expectedN > TELLING_SHARE * peakN && reportedN < ANSWER_SHARE * expectedN;
  }

  @Override
  public void command(double forceN, TcuCommand out) {
    askedN = forceN;
    out.forceControl = true;
    out.rimForceN[index] = (float) (forceN * (1 + LACK_GAIN * lackShare));
  }

  @Override
  public double hastened(double forceN) {
    double gapN = Math.abs(forceN) - reportedN;
    double leadN = gapN * (gapN > 0 ? lagS / HASTENED_S : RELEASE_LEAD);
    return Math.signum(forceN) * Limit.clamp(reportedN + leadN, 0, peakN);
  }

  @Override
  public void probe(TcuCommand out) {
    lackShare = 0;
    command(direction * PROBE_SHARE * peakN, out);
  }

  @Override
  public void block(TcuCommand out) {
    command(0, out);
  }
}
