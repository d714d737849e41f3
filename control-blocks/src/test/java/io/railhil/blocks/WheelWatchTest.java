package io.railhil.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.railhil.proto.v1.AxleData;
import io.railhil.proto.v1.CarData;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Four wheelsets under a 40 t car, on a rail whose force saturates at a slip of 0.1 m/s. */
class WheelWatchTest {
  private static final double PERIOD_S = 0.01;
  private static final double BODY_KG = 40_000;
  private static final double WHEELSET_KG = 500;

  private final WheelWatch watch = new WheelWatch(vehicle(4).build());
  private final double[] wheelMps = new double[4];
  private final double[] peakN = {8000, 8000, 8000, 8000};
  private DoubleUnaryOperator firstSensor = speedMps -> speedMps;
  private boolean protecting = true;
  private double gradientMps2;
  private double trainMps;
  private double worstErrorMps;
  private double worstSlipMps;

  static VehicleData.Builder vehicle(int axles) {
    return VehicleData.newBuilder()
        .setTrainInertiaKg(42_000)
        .addCars(CarData.newBuilder().setMassKg(40_000))
        .addAllAxles(
            Collections.nCopies(
                axles, AxleData.newBuilder().setCar(1).setRotatingMassKg(500).build()));
  }

  private void startAt(double speedMps) {
    trainMps = speedMps;
    Arrays.fill(wheelMps, speedMps);
  }

  private void run(double wantedN, double seconds) {
    int direction = wantedN < 0 ? -1 : 1;
    worstErrorMps = 0;
    worstSlipMps = 0;
    for (int frame = 0; frame < seconds / PERIOD_S; frame++) {
      System.arraycopy(wheelMps, 0, watch.readingMps, 0, 4);
      watch.readingMps[0] = firstSensor.applyAsDouble(wheelMps[0]);
      watch.step(protecting, 5, PERIOD_S);
      worstErrorMps = Math.max(worstErrorMps, Math.abs(watch.speedMps() - trainMps));
      for (int i = 0; i < 4; i++) {
        double rampedN = Math.min(Math.abs(wantedN), Math.abs(watch.appliedN[i]) + 200);
        watch.appliedN[i] = direction * watch.allowN(i, rampedN, direction);
        worstSlipMps = Math.max(worstSlipMps, Math.abs(wheelMps[i] - trainMps));
      }
      for (int part = 0; part < 10; part++) {
        move(PERIOD_S / 10);
      }
    }
  }

  private void move(double stepS) {
    double totalN = 0;
    for (int i = 0; i < 4; i++) {
      double railN = peakN[i] * Math.max(-1, Math.min(1, (wheelMps[i] - trainMps) / 0.1));
      wheelMps[i] += (watch.appliedN[i] - railN) / WHEELSET_KG * stepS;
      totalN += railN;
    }
    trainMps += (totalN / BODY_KG + gradientMps2) * stepS;
  }

  @ParameterizedTest
  @CsvSource({
    "10, 1, 0",
    "10, 1, -0.2",
    "25, -1, 0",
    "25, -1, 0.2",
    "-10, -1, 0.2",
    "-25, 1, -0.2"
  })
  void keepsTheSpeedAndMostOfTheAdhesionWhenEveryAxleSlips(
      double fromMps, int sign, double slopeMps2) {
    startAt(fromMps);
    gradientMps2 = slopeMps2;
    run(sign * 12_000, 10);
    double beforeMps = trainMps;
    run(sign * 12_000, 5);
    double usedN = sign * BODY_KG * ((trainMps - beforeMps) / 5 - slopeMps2);
    assertThat(usedN).isGreaterThan(0.9 * 4 * 8000);
    assertThat(worstErrorMps).as("error, within the wanted slip").isLessThan(0.3);
    assertThat(worstSlipMps).isLessThan(1.5 * (0.3 + 0.02 * 25));
    assertThat(watch.sensorFailed()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"1", "-1"})
  void steersOneSlippingAxleAndTakesTheSpeedFromTheLeastSlipping(int sign) {
    startAt(20);
    System.arraycopy(new double[] {3000, 10_000, 20_000, 10_000}, 0, peakN, 0, 4);
    run(sign * 6000, 4);
    assertThat(sign * (wheelMps[0] - wheelMps[2])).isCloseTo(0.3 + 0.02 * trainMps, within(0.03));
    assertThat(watch.speedMps()).isCloseTo(watch.readingMps[2], within(1e-4));
    assertThat(watch.appliedN[1]).isEqualTo(sign * 6000);
  }

  @Test
  void limitsNothingWhenSwitchedOff() {
    startAt(10);
    protecting = false;
    run(12_000, 2);
    assertThat(watch.appliedN).containsOnly(12_000);
  }

  @ParameterizedTest
  @CsvSource({"open, -4000", "stuck, -4000", "gain, 0"})
  void leavesAFailedSensorOutAndLetsItsAxleKeepItsForce(String mode, double forceN) {
    startAt(20);
    run(forceN, 1);
    assertThat(watch.sensorFailed()).isFalse();
    double lastMps = wheelMps[0];
    firstSensor = mps -> mode.equals("open") ? 0 : mode.equals("stuck") ? lastMps : 0.9 * mps;
    run(forceN, 1);
    run(forceN, 1);
    assertThat(watch.sensorFailed()).isTrue();
    assertThat(worstErrorMps).as("error, within the creep").isLessThan(0.1);
    assertThat(watch.appliedN[0]).isEqualTo(forceN);
  }

  @Test
  void aSensorThatSticksJustBeforeTheStopDoesNotHideIt() {
    startAt(0.1);
    run(0, 0.5);
    firstSensor = mps -> 0.1;
    startAt(0);
    run(0, 2);
    assertThat(watch.sensorFailed()).isTrue();
    assertThat(watch.speedMps()).isZero();
  }

  @Test
  void aSensorThatIsDeadFromTheStartIsFoundUnderPower() {
    startAt(10);
    firstSensor = mps -> 0;
    run(4000, 2);
    run(4000, 1);
    assertThat(watch.sensorFailed()).isTrue();
    assertThat(worstErrorMps).isLessThan(0.1);
    assertThat(watch.appliedN).containsOnly(4000);
  }

  @Test
  void takesTheSpeedAnewAfterALongGap() {
    startAt(25);
    run(-4000, 1);
    startAt(15);
    Arrays.fill(watch.readingMps, 15);
    watch.step(true, 5, 10);
    run(-4000, 1);
    assertThat(worstErrorMps).isLessThan(0.1);
    assertThat(watch.appliedN).containsOnly(-4000);
  }

  @Test
  void theMedianOfTwoIsTheOneFurtherFromZero() {
    assertThat(watch.median(new double[] {-9, 0, -8, 0})).isEqualTo(-8);
    assertThat(watch.median(new double[] {7, 3, 5})).isEqualTo(5);
  }
}
