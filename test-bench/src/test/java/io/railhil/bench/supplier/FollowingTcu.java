package io.railhil.bench.supplier;

import io.railhil.proto.Controller;
import io.railhil.proto.Identity;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.ForceCurve;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;

/** A TCU for {@code bcu-leads} that follows the protocol page alone. It has no slip control. */
final class FollowingTcu implements Controller<TcuSensors, TcuCommand> {
  private final boolean fadesToRest;
  private VehicleData data;
  private double stepS;
  private double pullN;
  private double leverN;

  FollowingTcu() {
    this(false);
  }

  /** Takes true for the law of release 0.2.0, which fades all the way to rest. */
  FollowingTcu(boolean fadesToRest) {
    this.fadesToRest = fadesToRest;
  }

  @Override
  public Identity identity() {
    return new Identity("following TCU", "1");
  }

  @Override
  public void configure(Setup setup) {
    data = setup.getVehicle();
    stepS = setup.getPeriodUs() / 1e6;
    pullN = 0;
    leverN = 0;
  }

  private static double at(ForceCurve curve, double mps) {
    int last = curve.getSpeedMpsCount() - 1;
    double forceN = curve.getForceN(mps < curve.getSpeedMps(0) ? 0 : last);
    for (int i = 0; i < last; i++) {
      double part =
          (mps - curve.getSpeedMps(i)) / (curve.getSpeedMps(i + 1) - curve.getSpeedMps(i));
      if (part >= 0 && part < 1) {
        forceN = curve.getForceN(i) * (1 - part) + curve.getForceN(i + 1) * part;
      }
    }
    return Math.min(forceN, curve.getPowerW() / Math.max(mps, 0.01));
  }

  @Override
  public void step(TcuSensors in, TcuCommand out) {
    int drives = in.driveSpeedMps.length;
    float[] sorted = in.wheelSpeedMps.clone();
    Arrays.sort(sorted);
    double trainMps = sorted[sorted.length / 2];
    int sound = 0;
    double mps = 0;
    out.enableMask = 0;
    for (int i = 0; i < drives; i++) {
      int link = data.getDrive().getConverter(i) - 1;
      if (Math.abs(in.driveSpeedMps[i] - trainMps) < 1
          && in.dcLinkV[link] > 0.6 * data.getSupply().getDcLinkV()) {
        out.enableMask |= 1L << i;
        mps = in.driveSpeedMps[i];
        sound++;
      }
    }
    boolean heard = in.bcuAgeUs <= 150_000;
    double jerkN = data.getJerkLimitMps3() * data.getTrainInertiaKg() * stepS;

    boolean barred =
        !heard
            || in.bcuTractionInhibit
            || in.emergency
            || in.brake + in.dynamicBrake > 0
            || in.parking;
    double wantedN = barred ? 0 : in.throttle * at(data.getEffort(), Math.abs(mps));
    pullN = Math.max(pullN - (barred ? 4 : 1) * jerkN, Math.min(wantedN, pullN + jerkN));

    double haveN =
        pullN > 0 || !lineIsSound(in)
            ? 0
            : at(data.getElectricBrake(), Math.abs(mps)) * sound / drives;
    leverN =
        Math.max(
            leverN - jerkN, Math.min(in.emergency ? 0 : in.dynamicBrake * haveN, leverN + jerkN));

    double fade = fade(Math.abs(mps));
    double brakeN = fade * Math.min(haveN, Math.max(heard ? in.bcuBrakeRequestN : 0, leverN));

    out.forceControl = true;

    out.tractionN = 0;
    for (int i = 0; i < drives; i++) {
      double part = (out.enableMask >>> i & 1) == 0 ? 0 : 1.0 / sound;
      out.rimForceN[i] = (float) (in.direction * pullN / drives - Math.signum(mps) * brakeN * part);
      out.tractionN += pullN > 0 ? Math.abs(in.rimForceN[i]) : 0;
      out.electricBrakeN[i] =
          pullN > 0 ? 0 : (float) Math.max(0, -Math.signum(mps) * in.rimForceN[i]);
      out.electricAvailableN[i] = heard ? (float) (haveN * part) : 0;
    }
    out.tractionSettled = wantedN > 0 && pullN == wantedN;
  }

  private double fade(double mps) {
    double lastShare = fadesToRest ? 1 : Math.max(0, Math.min(1, 3.6 * mps - 1));
    return lastShare * Math.min(1, mps / data.getFadeSpeedMps());
  }

  private boolean lineIsSound(TcuSensors in) {
    for (float linkV : in.dcLinkV) {
      if (linkV > 0.99 * data.getSupply().getDcLinkClampV()) {
        return false;
      }
    }
    return in.lineVoltageV >= data.getSupply().getFullBrakeV()
        && in.lineVoltageV <= data.getSupply().getFullUpToV();
  }
}
