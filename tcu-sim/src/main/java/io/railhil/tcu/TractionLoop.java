package io.railhil.tcu;

import io.railhil.blocks.Fade;
import io.railhil.blocks.FrameGap;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.DriveKind;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;

/** The TCU's block diagram, for one run: validate, estimate, decide, share out, report. */
final class TractionLoop {
  private final DriveChannel[] channels;
  private final double[] brakeLimitN;
  private final LineMonitor line;
  private final PowerBudget power;
  private final Fade fade;
  private final FrictionEstimate friction;
  private final Demand demand;
  private final FrameGap gap;
  private final SlipControl slip;
  private final CrawlWatch crawl = new CrawlWatch();
  private final BrakeShift shift = new BrakeShift();
  private final BrakeScheme scheme;

  /** True if motors share an inverter. Under flux they would work against the slide protection. */
  private final boolean parallel;

  TractionLoop(Setup setup) {
    VehicleData vehicle = setup.getVehicle();
    double periodS = setup.getPeriodUs() / 1e6;
    channels = new DriveChannel[vehicle.getDrive().getConverterCount()];
    Arrays.setAll(channels, i -> new DriveChannel(vehicle, i, periodS));
    brakeLimitN = new double[channels.length];
    line = new LineMonitor(vehicle.getSupply(), periodS);
    power = new PowerBudget(vehicle.getSupply(), periodS);
    fade = new Fade(vehicle, periodS);
    friction = new FrictionEstimate(vehicle);
    demand = new Demand(vehicle, periodS);
    gap = new FrameGap(setup);
    slip = new SlipControl(vehicle);

    parallel =
        vehicle.getDrive().getKind() == DriveKind.DRIVE_KIND_INDUCTION
            && vehicle.getDrive().getMotorsInParallel() > 1;
    scheme = new BrakeScheme(vehicle, fade, friction);
  }

  void step(TcuSensors in, TcuCommand out) {
    demand.validate(in, gap.step(in));
    boolean brakeAsked = demand.brakeAsked(in);

    friction.step(in, slip.speedMps(), demand.tractionN > 0, gap.elapsedS());
    line.step(in);
    double givenN = 0;
    double rimW = 0;
    double serving = 0;
    for (int i = 0; i < channels.length; i++) {
      channels[i].observe(in, line, slip.shaftFailed(i), gap.elapsedS());
      givenN += channels[i].forceN;
      rimW += channels[i].forceN * channels[i].speedMps;
      serving += channels[i].workingShare();
    }
    power.step(in, brakeAsked, demand.brakeN > 0, line.isLive(in), rimW, serving / channels.length);
    slip.observe(in, channels, friction, gap.elapsedS());
    double speedMps = slip.speedMps();
    fade.step(Math.abs(speedMps), brakeAsked);
    demand.emergency.step(in, slip.limiting() && demand.brakeN > 0);
    double keptShare = demand.emergency.keptShare(speedMps);
    double keptN = 0;
    double ratedTractionN = 0;
    double ratedBrakeN = 0;
    double tractionLimitN = 0;
    double allBrakeLimitN = 0;
    for (int i = 0; i < channels.length; i++) {
      DriveChannel channel = channels[i];
      channel.limit(in, line, power, speedMps, scheme.limitShare(channel.speedMps));
      brakeLimitN[i] =
          Math.max(keptShare * channel.keptLimitN(), channel.brakeLimitN(scheme.driveTrimN(i)));
      keptN += keptShare * channel.keptLimitN();
      ratedTractionN += channel.ratedTractionN;
      ratedBrakeN += channel.ratedBrakeN;
      tractionLimitN += channel.tractionLimitN;
      allBrakeLimitN += brakeLimitN[i];
    }

    demand.decideTraction(in, speedMps, ratedTractionN, tractionLimitN);
    demand.yieldSlide(in, slip.limiting(), friction.totalN, Math.abs(givenN));
    demand.decideBrake(in, ratedBrakeN, allBrakeLimitN, scheme.trimN(), keptN);

    double tractionShare = demand.tractionN > 0 ? demand.tractionN / tractionLimitN : 0;
    double brakeShare = demand.brakeN > 0 ? demand.brakeN / allBrakeLimitN : 0;
    brakeShare *= scheme.demandShare(speedMps);
    brakeShare *= crawl.step(speedMps, brakeShare > 0 && in.brake == 0, gap.elapsedS()) ? 0 : 1;
    shift.step(slip.brakeShift(), brakeLimitN, brakeShare);
    out.enableMask = 0;
    boolean resting = parallel && demand.airAlone(in, speedMps, gap.elapsedS());
    for (int i = 0; i < channels.length; i++) {
      double forceN =
          demand.direction()
                  * tractionShare
                  * channels[i].tractionLimitN
                  * slip.witnessShare(i, demand.direction())
              - brakingWay(speedMps, channels[i].speedMps)
                  * brakeShare
                  * brakeLimitN[i]
                  * shift.factor(i);
      double allowedN = slip.allowN(i, forceN, friction);
      if (allowedN != forceN) {
        channels[i].brakeAvailableN = Math.min(channels[i].brakeAvailableN, Math.abs(allowedN));
      }
      out.enableMask |=
          channels[i].command(allowedN, allowedN != forceN, resting, out) ? 1L << i : 0;
    }

    report(in, speedMps, out);
  }

  /** A brake whose direction is in doubt could drive the train, so there is none. */
  private static double brakingWay(double trainMps, double driveMps) {
    return trainMps * driveMps > 0 ? Math.signum(trainMps) : 0;
  }

  private void report(TcuSensors in, double speedMps, TcuCommand out) {
    boolean powering = demand.tractionN > 0;
    boolean live = line.isLive(in);
    boolean settled = demand.settled;
    double tractionN = 0;
    out.isolatedMask = 0;
    out.diagnostics =
        TcuCode.LINE_DERATED.when(line.tractionShare < 1)
            | TcuCode.REGENERATION_REFUSED.when(power.refused())
            | TcuCode.RESISTOR_HOT.when(power.resistorHot)
            | TcuCode.INPUTS_LATE.when(gap.wasLate())
            | TcuCode.SLIPPING.when(slip.limiting())
            | TcuCode.SPEED_SENSOR.when(slip.sensorFailed())
            | TcuCode.LANDED.when(in.landed)
            | TcuCode.BCU_SILENT.when(demand.bcuSilent);
    for (int i = 0; i < channels.length; i++) {
      DriveChannel channel = channels[i];
      tractionN += channel.forceN * demand.direction();
      double againstMotionN = -channel.forceN * Math.signum(speedMps);
      out.electricBrakeN[i] = !powering && againstMotionN > 0 ? (float) againstMotionN : 0;
      out.electricAvailableN[i] =
          powering || demand.bcuSilent || demand.onlyBridging()
              ? 0
              : (float) channel.brakeAvailableN;
      out.isolatedMask |= channel.isolated(live) ? 1L << i : 0;
      out.diagnostics |= channel.diagnostics(live);
      settled &= !channel.buildingUp();
    }
    out.tractionN = powering && tractionN > 0 ? (float) tractionN : 0;
    out.tractionSettled = settled;
    out.sand = slip.sanding();
    out.fadeSoon = fade.soon;
    out.fading = fade.fading;
  }
}
