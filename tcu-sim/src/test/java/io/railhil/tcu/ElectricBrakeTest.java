package io.railhil.tcu;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.blocks.Fade;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.DriveKind;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElectricBrakeTest {
  private final TcuRig rig = TcuRig.induction(10);
  private final TcuSensors in = rig.in;
  private final TcuCommand out = rig.out;

  @ParameterizedTest
  @CsvSource({"10", "-10"})
  void givesTheRequestLessTheFrictionAndSparesAnAxleThatHasAir(double speedMps) {
    VehicleData.Builder vehicle = TcuRig.vehicle(DriveKind.DRIVE_KIND_INDUCTION);
    vehicle.getBrakeBuilder().setPadLossPerMps(0.02f);
    TcuRig blended = new TcuRig(vehicle, speedMps);
    blended.run(2);
    blended.brake(70_000, 0.11);
    blended.expectBrakeKn(20, 20);
    blended.in.cylinderBar[3] = 1.5f;
    blended.run(1);
    blended.expectBrakeKn(27, 27);
    assertThat(blended.out.electricAvailableN).containsOnly(40_000);
    blended.in.cylinderBar[0] = 3;
    blended.brake(200_000, 1);
    blended.expectBrakeKn(60 - 40, 40);
    blended.brake(300_000, 1);
    blended.expectBrakeKn(60 * 300f / 240 - 40, 40);
  }

  @Test
  void theLeverWaitsForTractionToEndAndKeepsTheJerkLimit() {
    rig.power(0.5, 2);
    in.dynamicBrake = 0.75f;
    rig.run(0.5 + 1);
    rig.expectBrakeKn(20, 20);
    rig.run(1);
    rig.expectBrakeKn(30, 30);
    in.dynamicBrake = 0;
    rig.run(1);
    rig.expectBrakeKn(10, 10);
  }

  @Test
  void offersNothingUntilThePipeHasRisenAfterAnEmergency() {
    float fullBar = in.pipeBar;
    in.pipeBar = 2;
    rig.brake(20_000, 2);
    assertThat(out.electricAvailableN).containsOnly(0);
    in.pipeBar = fullBar;
    rig.run(0.02);
    assertThat(out.electricAvailableN).containsOnly(40_000);
  }

  @Test
  void neverRisesInAnEmergencyAndOffersNothingToASilentBcu() {
    rig.brake(20_000, 2);
    in.emergency = true;
    rig.brake(80_000, 1);
    rig.expectBrakeKn(10, 10);
    in.bcuAgeUs = 200_000;
    rig.run(0.02);
    rig.expectBrakeKn(0, 0);
    assertThat(out.electricAvailableN).containsOnly(0);
  }

  @ParameterizedTest
  @CsvSource({"1500, 2980", "0, 2800"})
  void refusedPowerEndsTheBrakeUntilTheRelease(float lineV, float linkV) {
    for (int requestN : new int[] {0, 20_000}) {
      rig.brake(requestN, 1);
      rig.expectCodes();
      in.lineVoltageV = lineV;
      in.dcLinkV[1] = linkV;
      rig.run(0.01);
      in.lineVoltageV = 1500;
      in.dcLinkV[1] = 2960;
    }
    rig.run(1);
    rig.expectCodes(3);
    rig.expectBrakeKn(0, 0);
    rig.brake(0, 0.01);
    rig.expectCodes();
  }

  @ParameterizedTest
  @CsvSource({"1100, 20, 25", "1950, 20, 12.5", "1500, 174, 16"})
  void offersLessOnAPoorLineOrWhenHot(float lineV, float temperatureC, float eachKn) {
    in.lineVoltageV = lineV;
    Arrays.fill(in.driveTemperatureC, temperatureC);
    rig.brake(80_000, 2);
    rig.expectBrakeKn(eachKn, eachKn);
  }

  @Test
  void fadesLinearlyToAQuarterOfAKilometreAnHour() {
    rig.roll((2 + 0.25 / 3.6) / 2);
    rig.brake(80_000, 2);
    rig.expectBrakeKn(20, 20);
    assertThat(out.fading && out.fadeSoon).isTrue();
  }

  /**
   * The fade is at 2 m/s, or three lags of 0.5 s from rest, and the hand-over takes 0.5 s. The
   * pre-fill comes 1 km/h, a hand-over and four lags before that.
   */
  @ParameterizedTest
  @CsvSource({"1, 2.5, 5.28", "2, 4, 9.28"})
  void announcesTheFadeEarlierTheHarderItBrakes(
      double decelerationMps2, double fadingMps, double soonMps) {
    Fade fade = new Fade(TcuRig.vehicle(DriveKind.DRIVE_KIND_INDUCTION).build(), 0.01);
    for (double speedMps = 15.005; speedMps > 1; speedMps -= 0.01 * decelerationMps2) {
      fade.step(speedMps, true);
      assertThat(fade.fading).isEqualTo(speedMps < fadingMps);
      assertThat(fade.soon).isEqualTo(speedMps < soonMps);
    }
    fade.step(2.2, true);
    assertThat(fade.fading).as("within 1 km/h of the fade speed").isTrue();
    fade.step(1, false);
    assertThat(fade.fading || fade.soon).isFalse();
  }
}
