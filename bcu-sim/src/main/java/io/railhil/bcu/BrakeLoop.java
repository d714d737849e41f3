package io.railhil.bcu;

import io.railhil.blocks.FrameGap;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.v1.BrakeData;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;

/** The BCU's block diagram, for one run: validate, estimate, decide, blend, protect, output. */
final class BrakeLoop {
  /** The shortest time in which the service brake crosses its whole range. */
  private static final double BUILD_UP_S = 1;

  /** Air is low within this of the pipe's pressure. A pipe that falls this far has burst. */
  private static final double LOW_AIR_BAR = 0.5;

  private static final double PIPE_LOST_BAR = 2;

  /** A pipe that is lowered this far past the BCU forbids traction. */
  private static final double PIPE_APPLIED_BAR = 0.3;

  /** Air that must stand in at once is asked for this share of what it still lacks, on top. */
  private static final double HURRY = 0.4;

  private static final double MOST_HURRY_BAR = 0.5;

  /** The time constants in which a cylinder fills. */
  private static final double FILL_LAGS = 3;

  /** While the electric brake gives less than this share, it is the air that is shifted. */
  private static final double ON_AIR_SHARE = 0.05;

  /** Below this speed, a slide under power is likelier to be a dead sensor. */
  private static final double STARTING_MPS = 1.5;

  private final BrakeData brake;
  private final boolean hauling;
  private final double jerkRampN;
  private final double periodS;
  private final double fillS;
  private final FrameGap gap;
  private final Axles axles;
  private final SlideProtection slide;
  private final CylinderWatch cylinders;
  private final ElectricCredit credit;
  private final HoldingBrake holding;
  private final Scheme scheme;
  private final SoftStop softStop;
  private final double[] capacityN;
  private final double[] airN;
  private double speedMps;
  private double lastPipeBar;
  private boolean pipeLost;
  private BrakeMode mode = BrakeMode.RELEASED;
  private double inModeS;
  private boolean begun;
  private boolean applied;
  private double demandN;

  BrakeLoop(Setup setup) {
    VehicleData vehicle = setup.getVehicle();
    periodS = setup.getPeriodUs() / 1e6;
    brake = vehicle.getBrake();
    hauling = vehicle.getHauling();
    fillS = brake.getDeadTimeS() + FILL_LAGS * brake.getLagS();
    jerkRampN = periodS * vehicle.getJerkLimitMps3() * vehicle.getTrainInertiaKg();
    gap = new FrameGap(setup);
    axles = new Axles(vehicle);
    slide = new SlideProtection(vehicle);
    cylinders = new CylinderWatch(vehicle);
    credit = new ElectricCredit(vehicle, periodS);
    holding = new HoldingBrake(vehicle, periodS);
    scheme = new Scheme(vehicle, periodS);
    softStop = new SoftStop(vehicle);
    capacityN = new double[axles.count];
    airN = new double[axles.count];
  }

  void step(BcuSensors in, BcuCommand out) {
    gap.step(in);
    if (in.brake > 0 && !applied && !slide.sliding()) {
      beginApplication();
    }
    applied = in.brake > 0;
    credit.validate(in, gap.wasLate(), cylinders.failed() && cylinders.falseN > 0);
    pipeLost =
        !in.emergency
            && in.pipeBar < brake.getPipeBar() - PIPE_LOST_BAR
            && in.pipeBar <= lastPipeBar;
    lastPipeBar = in.pipeBar;
    boolean emergency = in.emergency || pipeLost;

    axles.followPipe(out.pipeReductionBar, gap.elapsedS());
    axles.weigh(in, Math.abs(speedMps), gap.elapsedS());
    speedMps = slide.observe(in, out, axles, !credit.silent, gap.elapsedS());
    double frictionN = cylinders.step(in, out, axles, slide, gap.elapsedS());

    double fullN = axles.fullServiceN;
    if (!begun || gap.wasLate()) {
      resume(in, frictionN);
    }
    holding.followPipe(axles.indirectMayApply(in));
    double holdN =
        holding.step(in, speedMps, emergency, !credit.silent, brake.getHoldingShare() * fullN);
    scheme.step(in, speedMps, emergency || in.brake > 0 || demandN > 0, credit);
    double lever =
        in.brake * softStop.step(speedMps, scheme.decelerationMps2(), in.brake > 0, gap.elapsedS());
    double targetN = Math.max(emergency ? fullN : lever * fullN, holdN);
    double rampN = Math.min(jerkRampN, periodS * fullN / BUILD_UP_S);
    double riseN = emergency || holdN > 0 || gap.wasLate() ? fullN : rampN;
    demandN = Math.max(demandN - rampN, Math.min(targetN, demandN + riseN));

    credit.step(
        in,
        scheme.fading,
        mode == BrakeMode.BLENDED || mode == BrakeMode.RELEASED ? demandN : 0,
        frictionN + (slide.distributorsMayAct() ? cylinders.falseN : 0),
        fullN);
    chooseMode(holdN > 0);
    if (mode != BrakeMode.BLENDED) {
      Arrays.fill(credit.axleN, 0);
    }
    blend(in, emergency, out);
    slide.act(in, axles, out, gap.elapsedS());
    report(in, holdN, frictionN, out);
  }

  /** After a restart or a gap in its inputs, it takes up the brake that it finds. */
  private void resume(BcuSensors in, double frictionN) {
    if (!begun && FrameGap.joinsLate(in)) {
      holding.assumeLever();
    }
    if (!begun) {
      demandN = Math.min(frictionN + credit.achievedN, in.brake * axles.fullServiceN);
    }
    begun = true;
    if (frictionN > 0 && speedMps == 0) {
      holding.resume();
    }
  }

  /**
   * The electric brake and weak axles get a new chance, even if the last application has not quite
   * died away.
   */
  private void beginApplication() {
    credit.distrusted = false;
    cylinders.retryWeak();
    mode = mode == BrakeMode.HOLDING ? mode : BrakeMode.RELEASED;
  }

  private void chooseMode(boolean held) {
    BrakeMode next =
        switch (mode) {
          case RELEASED, BLENDED -> slide.sliding() ? BrakeMode.TAKING_OVER : BrakeMode.BLENDED;
          case TAKING_OVER -> inModeS > fillS ? BrakeMode.AIR_ONLY : BrakeMode.TAKING_OVER;
          case AIR_ONLY -> BrakeMode.AIR_ONLY;
          case HOLDING -> BrakeMode.BLENDED;
        };
    if (held || demandN <= 0) {
      next = held ? BrakeMode.HOLDING : BrakeMode.RELEASED;
    }
    inModeS = next == mode ? inModeS + gap.elapsedS() : 0;
    mode = next;
  }

  /**
   * A weak axle counts for less, so the others make up for it. It is still commanded as they are.
   */
  private void blend(BcuSensors in, boolean emergency, BcuCommand out) {
    boolean onAir = credit.achievedN < ON_AIR_SHARE * demandN;
    for (int i = 0; i < axles.count; i++) {
      capacityN[i] = axles.serviceN[i] * cylinders.health[i] * (onAir ? slide.weight(i) : 1);
    }
    double level =
        AirShares.share(
            demandN - (mode == BrakeMode.HOLDING ? 0 : scheme.unaskedN),
            credit.axleN,
            capacityN,
            airN);
    boolean hurried = credit.distrusted && !emergency && !gap.wasLate();
    boolean prefill = demandN > 0 && scheme.soon;
    for (int i = 0; i < axles.count; i++) {
      double serviceN =
          cylinders.health[i] < 1
              ? Math.max(0, level * axles.serviceN[i] - credit.axleN[i])
              : airN[i] + slide.witnessN(i, Math.min(demandN, credit.achievedN));
      double forceN = emergency ? axles.emergencyN(i) : serviceN;
      out.cylinderBar[i] = forceN > 0 || prefill ? (float) axles.pressureBar(i, forceN) : 0;
      if (hurried && forceN > 0 && !slide.isBlind(i) && !slide.acting(i)) {
        double lackingBar = Math.max(0, out.cylinderBar[i] - in.cylinderBar[i]);
        out.cylinderBar[i] =
            (float)
                Math.min(
                    brake.getMaxBar(),
                    out.cylinderBar[i] + Math.min(MOST_HURRY_BAR, HURRY * lackingBar));
      }
    }
  }

  private void report(BcuSensors in, double holdN, double frictionN, BcuCommand out) {
    boolean lowAir = in.reservoirBar < brake.getPipeBar() + LOW_AIR_BAR;
    float pipeShare = Math.max(in.brake, holding.holdsTrain() ? brake.getHoldingShare() : 0);
    out.pipeReductionBar = hauling ? pipeShare * brake.getFullServiceReductionBar() : 0;
    // Short of air, the direct brake fades, and the distributors' own reservoirs must serve.
    out.indirectCutOut = !lowAir;

    boolean electric = mode == BrakeMode.BLENDED || mode == BrakeMode.TAKING_OVER;
    // What was taken for a false pressure may be the distributors', and no emergency needs more.
    double falseN = in.emergency ? 0 : cylinders.falseN;
    out.brakeRequestN =
        (float) (electric ? scheme.requestN(demandN, frictionN, falseN) : scheme.nothing());
    // Slide protection is not told how traction is shared out, so the two cannot work together.
    out.tractionInhibit =
        in.emergency
            || in.brake > 0
            || (axles.indirectMayApply(in) && in.pipeBar < brake.getPipeBar() - PIPE_APPLIED_BAR)
            || holding.stalled()
            || lowAir
            || (slide.working() && Math.abs(speedMps) > STARTING_MPS);
    out.holding = holdN > 0;
    out.diagnostics =
        slide.diagnostics()
            | BcuCode.TCU_SILENT.when(credit.silent)
            | BcuCode.ELECTRIC_BRAKE_SHORT.when(credit.distrusted)
            | BcuCode.STALLED.when(holding.stalled())
            | BcuCode.INPUTS_LATE.when(gap.wasLate())
            | BcuCode.CYLINDER.when(cylinders.failed())
            | BcuCode.LOAD_SENSOR.when(axles.weighingFailed)
            | BcuCode.LOW_AIR.when(lowAir)
            | BcuCode.PIPE_LOST.when(pipeLost);
  }
}
