package io.railhil.calc;

import static io.railhil.plant.vehicle.Units.GRAVITY_MPS2;

import io.railhil.plant.brake.PipeTimes;
import io.railhil.plant.setup.Consist;
import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.HauledCars;
import io.railhil.plant.vehicle.TrackBrakeSpec;
import io.railhil.plant.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A stop on the friction brakes with cold pads, worked out twice.
 *
 * <p>By mean values, after EN 14531: s = v te + v²/(2 ae), where te is the delay and half the rise,
 * and the gradient acts during te too. Step by step, each brake follows its own build-up.
 *
 * @param equivalentTimeS te, weighted by each brake's force
 * @param brakeForceN at two thirds of the speed, which is its mean over the distance; so is
 *     resistanceN
 * @param decelerationMps2 ae
 */
public record Stopping(
    double equivalentTimeS,
    double brakeForceN,
    double resistanceN,
    double decelerationMps2,
    double meanValueDistanceM,
    double stepwiseDistanceM,
    double stepwiseTimeS) {
  private static final double STEP_S = 0.002;
  private static final double LONGEST_S = 3600;
  private static final double SERVICE_BUILD_UP_S = 1;

  /** A brake's force follows a delay, a ramp and a lag. */
  private record Brake(DoubleUnaryOperator forceN, double delayS, double riseS, double lagS) {
    double share(double timeS) {
      return ramped(timeS - delayS) - ramped(timeS - delayS - riseS);
    }

    private double ramped(double sinceS) {
      return sinceS <= 0 ? 0 : (sinceS + lagS * StrictMath.expm1(-sinceS / lagS)) / riseS;
    }
  }

  /**
   * Works out a full service or an emergency stop. The gradient is rise over length, uphill
   * positive.
   */
  public static Stopping of(
      Vehicle vehicle, Consist consist, boolean emergency, double speedMps, double gradient)
      throws ImpossibleRunException {
    RollingStock stock = RollingStock.of(vehicle, consist);
    List<Brake> brakes = brakes(vehicle, consist, stock, emergency);
    double meanMps = speedMps * 2 / 3;
    double forceN =
        brakes.stream().mapToDouble(brake -> brake.forceN().applyAsDouble(meanMps)).sum();
    double equivalentS =
        brakes.stream()
                .mapToDouble(
                    b ->
                        b.forceN().applyAsDouble(meanMps) * (b.delayS() + b.riseS() / 2 + b.lagS()))
                .sum()
            / forceN;
    double gradientN = stock.massKg() * GRAVITY_MPS2 * gradient;
    double freeMps2 = (stock.resistanceN(meanMps) + gradientN) / stock.inertiaKg();
    double decelerationMps2 = forceN / stock.inertiaKg() + freeMps2;
    double brakingMps = Math.max(0, speedMps - freeMps2 * equivalentS);

    double nowMps = speedMps;
    double distanceM = 0;
    double timeS = 0;
    for (; nowMps > 0 && timeS < LONGEST_S && decelerationMps2 > 0; timeS += STEP_S) {
      double againstN = stock.resistanceN(nowMps) + gradientN;
      for (Brake brake : brakes) {
        againstN += brake.forceN().applyAsDouble(nowMps) * brake.share(timeS + STEP_S / 2);
      }
      double nextMps = nowMps - againstN / stock.inertiaKg() * STEP_S;
      distanceM += (nowMps + Math.max(0, nextMps)) / 2 * STEP_S;
      nowMps = nextMps;
    }
    if (nowMps > 0) {
      throw new ImpossibleRunException(
          "the train does not stop: the descent pulls with %.1f kN, and the brakes give %.1f kN",
          -gradientN / 1e3, forceN / 1e3);
    }
    double meanValueM =
        (speedMps + brakingMps) / 2 * equivalentS
            + brakingMps * brakingMps / (2 * decelerationMps2);
    return new Stopping(
        equivalentS,
        forceN,
        stock.resistanceN(meanMps),
        decelerationMps2,
        meanValueM,
        distanceM,
        timeS);
  }

  private static List<Brake> brakes(
      Vehicle vehicle, Consist consist, RollingStock stock, boolean emergency) {
    AirBrake.Cylinders cylinders = vehicle.brake().cylinders();
    double serviceN =
        vehicle.cars().stream().mapToDouble(car -> consist.serviceN(vehicle, car)).sum();
    double emergencyN =
        vehicle.cars().stream()
            .mapToDouble(
                car ->
                    consist.serviceN(vehicle, car)
                        * (car.friction().emergencyBar() - cylinders.touchBar())
                        / (car.friction().serviceBar() - cylinders.touchBar()))
            .sum();
    double rampS =
        Math.max(
            SERVICE_BUILD_UP_S, serviceN / (vehicle.control().jerkLimitMps3() * stock.inertiaKg()));
    List<Brake> brakes = new ArrayList<>();
    // In service the BCU makes up for the pads' loss with speed. In an emergency the pressure is
    // fixed.
    DoubleUnaryOperator ownN =
        speedMps ->
            emergency ? emergencyN * vehicle.brake().discs().speedFactor(speedMps) : serviceN;
    brakes.add(
        new Brake(ownN, cylinders.deadTimeS(), emergency ? STEP_S : rampS, cylinders.lagS()));
    TrackBrakeSpec magnets = vehicle.brake().trackBrake();
    if (emergency && magnets != null) {
      brakes.add(new Brake(magnets::forceN, 0, STEP_S, magnets.lagS()));
    }
    // The pipe delays the hauled cars by what they lose beyond their distributors' own times.
    double fillingNs =
        consist.trailing().stream()
            .mapToDouble(group -> group.count() * group.brakeForceN() * riseS(consist, group) / 2)
            .sum();
    double hauledN =
        consist.trailing().stream().mapToDouble(group -> group.count() * group.brakeForceN()).sum();
    double delayS =
        hauledN > 0 ? PipeTimes.of(vehicle, consist, emergency).applyS() - fillingNs / hauledN : 0;
    for (HauledCars group : consist.trailing()) {
      brakes.add(
          new Brake(
              speedMps -> group.count() * group.brakeForceN(),
              delayS,
              riseS(consist, group),
              STEP_S));
    }
    return brakes;
  }

  private static double riseS(Consist consist, HauledCars group) {
    return consist.timing(group.distributor()).fillS() / 0.95;
  }
}
