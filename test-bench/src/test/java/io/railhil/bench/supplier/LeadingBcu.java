package io.railhil.bench.supplier;

import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Controller;
import io.railhil.proto.Identity;
import io.railhil.proto.v1.AxleData;
import io.railhil.proto.v1.BrakeData;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;
import java.util.List;

/** A BCU for {@code bcu-leads} that follows the protocol page alone. It has no slide protection. */
final class LeadingBcu implements Controller<BcuSensors, BcuCommand> {
  private VehicleData data;
  private double stepS;
  private double level;
  private double[] load;
  private boolean held;
  private double shortS;
  private boolean onAir;

  @Override
  public Identity identity() {
    return new Identity("leading BCU", "1");
  }

  @Override
  public List<String> valueNames() {
    return List.of("reference_kmh");
  }

  @Override
  public void configure(Setup setup) {
    data = setup.getVehicle();
    stepS = setup.getPeriodUs() / 1e6;
    load = new double[data.getAxlesCount()];
    Arrays.fill(load, 1);
    level = 0;
    held = false;
    shortS = 0;
    onAir = false;
  }

  @Override
  public void step(BcuSensors in, BcuCommand out) {
    BrakeData brake = data.getBrake();
    float[] sorted = in.wheelSpeedMps.clone();
    Arrays.sort(sorted);
    double mps = Math.abs(sorted[sorted.length / 2]);
    double pads = 1 - brake.getPadLossPerMps() * mps;
    double fullN = 0;
    double airN = 0;
    for (int i = 0; i < load.length; i++) {
      AxleData axle = data.getAxles(i);
      double weighed =
          in.carMassKg[axle.getCar() - 1] / data.getCars(axle.getCar() - 1).getMassKg();
      load[i] = brake.getLoadWeighing() && weighed > 0.5 ? weighed : load[i];
      fullN += load[i] * axle.getServiceForceN();
      airN +=
          pads
              * axle.getServiceForceN()
              * Math.max(0, in.cylinderBar[i] - brake.getTouchBar())
              / (axle.getServiceBar() - brake.getTouchBar());
    }
    double rate = stepS * data.getJerkLimitMps3() * data.getTrainInertiaKg() / fullN;
    level = Math.max(level - rate, Math.min(in.brake, level + rate));
    held = mps == 0 && in.brake > 0 || held && !(in.throttle > 0 && in.tcuTractionSettled);

    double demandN = level * fullN;
    double requestN = held ? 0 : Math.max(0, demandN - airN);
    double countedN = countedOnN(in, mps, demandN, requestN);
    for (int i = 0; i < load.length; i++) {
      AxleData axle = data.getAxles(i);
      double levelOfAir =
          Math.max(
              held ? brake.getHoldingShare() : 0,
              level - countedN * shareOfOffer(in, axle) / (load[i] * axle.getServiceForceN()));
      double spanBar =
          in.emergency
              ? axle.getEmergencyBar() - brake.getTouchBar()
              : (axle.getServiceBar() - brake.getTouchBar()) * levelOfAir / pads;
      out.cylinderBar[i] =
          spanBar > 0 || level > 0 ? (float) (brake.getTouchBar() + load[i] * spanBar) : 0;
    }
    out.brakeRequestN = (float) requestN;
    out.pipeReductionBar = data.getHauling() ? in.brake * brake.getFullServiceReductionBar() : 0;
    out.indirectCutOut = true;
    out.tractionInhibit = in.emergency || in.brake > 0;
    out.ownValues[0] = (float) (3.6 * mps);
  }

  /** Returns the share of the offered electric brake that acts on an axle. */
  private double shareOfOffer(BcuSensors in, AxleData axle) {
    double offeredN = 0;
    for (float driveN : in.tcuElectricAvailableN) {
      offeredN += driveN;
    }
    long sharing =
        data.getAxlesList().stream().filter(it -> it.getDrive() == axle.getDrive()).count();
    return axle.getDrive() > 0 && offeredN > 0
        ? in.tcuElectricAvailableN[axle.getDrive() - 1] / offeredN / (double) sharing
        : 0;
  }

  /** Returns the electric brake that it relies on. That is gone before the fade has begun. */
  private double countedOnN(BcuSensors in, double mps, double demandN, double requestN) {
    double offeredN = 0;
    double givenN = 0;
    for (int i = 0; i < in.tcuElectricBrakeN.length; i++) {
      offeredN += in.tcuElectricAvailableN[i];
      givenN += in.tcuElectricBrakeN[i];
    }
    double underWayN = 2e-6 * in.tcuAgeUs * data.getJerkLimitMps3() * data.getTrainInertiaKg();
    shortS =
        givenN < 0.8 * Math.min(offeredN, requestN) - underWayN - 0.02 * demandN
            ? shortS + stepS
            : 0;
    onAir = demandN > 0 && (onAir || shortS > 0.25 + 2e-6 * in.tcuAgeUs);
    double mps2 = demandN / data.getTrainInertiaKg();
    double valveS = data.getBrake().getDeadTimeS() + 2.3 * data.getBrake().getLagS();
    double before = (mps - data.getFadeSpeedMps()) / Math.max(0.01, mps2 * valveS) - 0.5;
    return onAir || held || in.tcuAgeUs > 150_000
        ? 0
        : Math.min(offeredN, demandN) * Math.max(0, Math.min(1, before));
  }
}
