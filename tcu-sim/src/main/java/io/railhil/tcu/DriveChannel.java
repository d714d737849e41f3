package io.railhil.tcu;

import io.railhil.blocks.Curve;
import io.railhil.blocks.Smoothing;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.AxleData;
import io.railhil.proto.v1.DriveData;
import io.railhil.proto.v1.DriveKind;
import io.railhil.proto.v1.DriveRecovery;
import io.railhil.proto.v1.VehicleData;

/** One drive: what it can give now, whether it is in service, and its control. */
final class DriveChannel {
  private static final double LINK_LOW_SHARE = 0.55;

  /** Only a converter that has failed lets its link fall to this share of a low voltage. */
  private static final double LINK_DEAD_SHARE = 0.1;

  private static final double DERATING_SPAN_K = 15;
  private static final double OVERSPEED_FROM_SHARE = 1.015;
  private static final double OVERSPEED_CUT_SHARE = 1.035;

  private static final double SLOWEST_MPS = 0.5;
  private static final double PIPE_VENTING_BAR = 0.8;

  private final int index;
  private final int drives;
  private final int converter;
  private final double lowLinkV;
  private final double ventedPipeBar;
  private final double maxC;
  private final double maxSpeedMps;
  private final double axleServiceN;
  private final double fullServiceN;
  private final double besideEmergencyN;
  private final Curve effort;
  private final Curve electricBrake;
  private final DriveControl control;
  private final Isolation isolation;
  private final Smoothing smoothing;
  private final boolean magnets;
  private final boolean onReset;

  private boolean powered;
  private boolean running;
  private boolean blind;
  private double heatShare;
  private double axleLimitN;
  double speedMps;

  /** The force it is giving, forward positive. */
  double forceN;

  /** Its share of the two curves, whatever its health. */
  double ratedTractionN;

  double ratedBrakeN;

  /** What it can give of them now. */
  double tractionLimitN;

  double brakeAvailableN;

  DriveChannel(VehicleData vehicle, int index, double periodS) {
    this.index = index;
    DriveData drive = vehicle.getDrive();
    drives = drive.getConverterCount();
    converter = drive.getConverter(index) - 1;
    lowLinkV = LINK_LOW_SHARE * vehicle.getSupply().getDcLinkV();
    ventedPipeBar = vehicle.getBrake().getPipeBar() - PIPE_VENTING_BAR;
    maxC = drive.getMaxTemperatureC();
    maxSpeedMps = vehicle.getMaxSpeedMps();
    axleServiceN =
        vehicle.getAxlesList().stream()
            .filter(axle -> axle.getDrive() == index + 1)
            .mapToDouble(AxleData::getServiceForceN)
            .sum();
    fullServiceN = vehicle.getAxlesList().stream().mapToDouble(AxleData::getServiceForceN).sum();
    besideEmergencyN = EmergencyElectricBrake.roomN(vehicle, index);
    effort = new Curve(vehicle.getEffort(), drive.getConverterCount());
    electricBrake = new Curve(vehicle.getElectricBrake(), drive.getConverterCount());
    control = DriveControl.of(vehicle, index);
    onReset = vehicle.getDriveRecovery() == DriveRecovery.DRIVE_RECOVERY_ON_RESET;
    isolation = new Isolation(periodS, onReset);
    magnets = drive.getKind() == DriveKind.DRIVE_KIND_PERMANENT_MAGNET;
    smoothing = new Smoothing(vehicle);
  }

  /** Reads the drive and judges its health. Without its speed, an inverter cannot be run. */
  void observe(TcuSensors in, LineMonitor line, boolean speedUnknown, double elapsedS) {
    blind = speedUnknown;
    speedMps = smoothing.speedMps(in.driveSpeedMps[index], elapsedS);
    double linkV = converter < 0 ? 0 : in.dcLinkV[converter];
    forceN = control.observe(in, speedMps, linkV, elapsedS);
    powered = converter < 0 || (linkV > lowLinkV && line.isLive(in));
    if (powered) {
      isolation.step(
          running && control.unanswered(),
          in.brake > 0 || in.dynamicBrake > 0 || in.emergency,
          in.pipeBar < ventedPipeBar);
    }
    boolean converterLost = converter >= 0 && linkV < LINK_DEAD_SHARE * lowLinkV && line.isLive(in);
    if (control.shorted() || (onReset && converterLost)) {
      isolation.lockOut();
    }
  }

  /** Works out what it can give, with a share of its electric brake. */
  void limit(TcuSensors in, LineMonitor line, PowerBudget power, double trainMps, double unfaded) {
    // A wheel that slides would take itself up the curves.
    double atMps = Math.max(Math.abs(speedMps), Math.abs(trainMps));
    heatShare = Limit.share(in.driveTemperatureC[index], maxC, maxC - DERATING_SPAN_K);

    ratedTractionN = effort.forceN(atMps, line.tractionShare);
    if (atMps > maxSpeedMps) {
      ratedTractionN *= Limit.share(atMps / maxSpeedMps, OVERSPEED_CUT_SHARE, OVERSPEED_FROM_SHARE);
    }
    double curveN = electricBrake.forceN(atMps, line.brakeShare);
    // A request beyond the nominal service brake tells of a load, which the axles can take more
    // for.
    axleLimitN = Math.max(curveN, axleServiceN * Math.max(1, in.bcuBrakeRequestN / fullServiceN));
    ratedBrakeN = curveN * unfaded;
    tractionLimitN =
        inService() ? Math.min(ratedTractionN * heatShare, control.capabilityN(false)) : 0;
    brakeAvailableN =
        inService() ? Math.min(ratedBrakeN * heatShare, control.capabilityN(true)) : 0;
    tractionLimitN = within(tractionLimitN, power.tractionW);
    brakeAvailableN = within(brakeAvailableN, power.brakeW);
  }

  /** Returns as much of a force as its share of a power allows. */
  private double within(double wantedN, double allW) {
    double allMps = drives * Math.max(Math.abs(speedMps), SLOWEST_MPS);
    return wantedN * allMps > allW ? allW / allMps : wantedN;
  }

  /** Returns the electric brake that a dry rail leaves room for beside the emergency brake. */
  double keptLimitN() {
    return Limit.clamp(besideEmergencyN, 0, brakeAvailableN);
  }

  /** Returns the electric brake that its axles can take on top of their friction force. */
  double brakeLimitN(double frictionN) {
    return Limit.clamp(axleLimitN - frictionN, 0, brakeAvailableN);
  }

  /**
   * Commands a force, forward positive, that may be urgent. Returns whether the drive is to run.
   */
  boolean command(double askedN, boolean urgent, boolean resting, TcuCommand out) {
    running =
        !resting
            && powered
            && !blind
            && heatShare > 0
            && isolation.state != Isolation.State.ISOLATED;
    if (!running) {
      control.block(out);
    } else if (isolation.state == Isolation.State.PROBING) {
      control.probe(out);
    } else {
      control.command(urgent ? control.hastened(askedN) : askedN, out);
    }
    return running;
  }

  /** Magnets would feed a blocked inverter, so their motor is cut off whenever it is not run. */
  boolean isolated(boolean lineLive) {
    return magnets ? !running : lineLive && !inService();
  }

  boolean inService() {
    return powered && !blind && isolation.state == Isolation.State.IN_SERVICE;
  }

  /** Returns the share of its work that its health and its temperature leave it. */
  double workingShare() {
    return inService() ? heatShare : 0;
  }

  boolean buildingUp() {
    return workingShare() > 0 && !control.ready();
  }

  int diagnostics(boolean lineLive) {
    return TcuCode.MOTOR_LOST.when(isolation.state != Isolation.State.IN_SERVICE)
        | TcuCode.CONVERTER_LOST.when(lineLive && !powered)
        | TcuCode.MOTOR_SHORTED.when(control.shorted())
        | TcuCode.SPEED_SENSOR.when(blind)
        | TcuCode.DRIVE_HOT.when(heatShare < 1);
  }
}
