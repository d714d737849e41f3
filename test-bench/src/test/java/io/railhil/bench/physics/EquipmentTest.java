package io.railhil.bench.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bridge.InProcessLink;
import io.railhil.plant.drive.Shortfall;
import io.railhil.plant.vehicle.InductionSpec;
import io.railhil.plant.vehicle.MotorCircuit;
import io.railhil.plant.vehicle.Nameplate;
import io.railhil.plant.vehicle.Sensing;
import io.railhil.proto.Controller;
import io.railhil.proto.Identity;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.v1.VehicleData;
import io.railhil.tcu.ReferenceTcu;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two generic vehicles' equipment, against closed forms. */
class EquipmentTest {
  private static final String METRO = "generic-metro";
  private static final String DIESEL = "generic-diesel-electric";

  /** Returns the impedance of a T circuit. */
  private static Complex impedance(MotorCircuit circuit, double radPerS, double slipRadPerS) {
    return gap(circuit, radPerS, slipRadPerS)
        .add(new Complex(circuit.statorOhm(), radPerS * circuit.statorLeakageH()));
  }

  private static Complex gap(MotorCircuit circuit, double radPerS, double slipRadPerS) {
    return new Complex(
            circuit.rotorOhm() * radPerS / slipRadPerS, radPerS * circuit.rotorLeakageH())
        .reciprocal()
        .add(new Complex(0, radPerS * circuit.magnetisingH()).reciprocal())
        .reciprocal();
  }

  @Test
  void aNameplatesCircuitTakesItsCurrentAndGivesItsPower() {
    Nameplate plate = new Nameplate(190e3, 1100, 125, 60, 1765);
    MotorCircuit circuit = plate.fit().circuit();
    double radPerS = 2 * Math.PI * 60;
    double slip = 35 / 1800.0;
    double currentA = 1100 / Math.sqrt(3) / impedance(circuit, radPerS, slip * radPerS).abs();
    assertThat(plate.polePairs()).isEqualTo(2);
    assertThat(currentA).isCloseTo(125, withinPercentage(1e-6));
    assertThat(
            3 * currentA * currentA * gap(circuit, radPerS, slip * radPerS).getReal() * (1 - slip))
        .isCloseTo(190e3, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"15, -1", "30, -0.5", "55, -1"})
  void motorsInParallelShareTheLoadAsTheirCircuitsOnOneVoltageDo(
      double speedKmh, double worn, @TempDir Path folder) throws IOException {
    String vehicle =
        Drill.changed(
            folder,
            METRO,
            "noise_a: 3, resolution_a: 1",
            "",
            "noise_kmh: 0.03, resolution_kmh: 0.02, tooth_error_percent: 0.2",
            "");
    Drill drill =
        Drill.of(
            vehicle,
            """
        initial: {speed_kmh: %s, throttle: 0.6}
        track: {gradient_permille: 45}
        events: [{at_s: 0, fault: {type: wheel-diameter, axle: 5, percent: %s}}]
        duration_s: 8
        """,
            speedKmh,
            worn);
    InductionSpec spec = (InductionSpec) VehicleFiles.builtIn(METRO).vehicle().traction().drive();
    double radPerS =
        2
            * Math.PI
            * (drill.last("motor.1.speed_rpm") / 60 * spec.polePairs()
                + drill.last("motor.1.slip_hz"));
    double[] slips = new double[4];
    Complex admittance = Complex.ZERO;
    for (int i = 0; i < 4; i++) {
      slips[i] =
          radPerS - drill.last("motor." + (i + 1) + ".speed_rpm") * Math.PI / 30 * spec.polePairs();
      admittance = admittance.add(impedance(spec.circuit(), radPerS, slips[i]).reciprocal());
    }
    TcuCommand command = drill.run().rig().tcu();
    double peakV =
        Math.hypot(command.fluxCurrentA[0], command.torqueCurrentA[0]) / admittance.abs();
    for (int i = 0; i < 4; i++) {
      double peakA = peakV / impedance(spec.circuit(), radPerS, slips[i]).abs();
      double gapW = 1.5 * peakA * peakA * gap(spec.circuit(), radPerS, slips[i]).getReal();
      assertThat(drill.last("motor." + (i + 1) + ".force_kn"))
          .isCloseTo(
              gapW / radPerS * spec.electricalRadPerM() * spec.gearEfficiency() / 1e3,
              withinPercentage(1));
    }
    assertThat(drill.last("motor.1.force_kn")).isLessThan(0.85 * drill.last("motor.2.force_kn"));
  }

  @Test
  void theLineTakesItsShareThenTheResistorsAndAirGivesTheRest() {
    String stop = "initial: {speed_kmh: 75, brake: %s}\nduration_s: 5";
    Drill light = Drill.of(METRO, stop, 0.2);
    assertThat(light.last("resistor.power_kw") + light.last("brake.air_kn")).isZero();
    Drill middle = Drill.of(METRO, stop, 0.4);
    assertThat(middle.last("line.power_kw")).isCloseTo(100 - 0.99 * 800, within(1.0));
    assertThat(middle.last("resistor.power_kw")).isGreaterThan(100);
    assertThat(middle.last("brake.air_kn")).isZero();
    Drill full = Drill.of(METRO, stop, 1);
    assertThat(full.last("tcu.electric_available_n") * full.last("train.speed_kmh") / 3600)
        .isCloseTo(800 + 700, withinPercentage(2));
    assertThat(full.last("brake.total_kn")).isCloseTo(154, withinPercentage(3));
  }

  @Test
  void onALongDescentAirTakesOverFromTheHotResistors() {
    Drill drill =
        Drill.of(
                METRO,
                """
        initial: {speed_kmh: 60, brake: 0.3}
        track: {gradient_permille: -37}
        events: [{at_s: 0, fault: {type: no-regeneration}}]
        step_ms: 2
        duration_s: 150
        checks: [{name: brake, during: time_s > 4, always: brake.cylinders_kn + brake.electric_kn > 0.9 * brake.demand_kn}]
        """)
            .watch("resistor.temperature_c")
            .passes();
    assertThat(drill.over("resistor.temperature_c").getMax()).isBetween(550.0, 580.0);
    assertThat(drill.last("resistor.power_kw")).isCloseTo(300, withinPercentage(8));
  }

  @Test
  void aGeneratorLoadsUpAtItsRateAndBurnsFuelForItsPower() {
    String pull =
        "initial: {speed_kmh: 60, throttle: 1}\ntrailing: [{type: korail-wagon, count: 30}]\nduration_s: %s";
    Drill half = Drill.of(DIESEL, pull, 3);
    double shaftKw = (half.last("line.power_kw") - 16 * 35.8e3 / 3600) * 0.42;
    assertThat(shaftKw).isCloseTo(150 + (0.15 + 0.85 / 2) * (3300 - 150), withinPercentage(4));
    Drill whole = Drill.of(DIESEL, pull, 10);
    assertThat(whole.last("traction.force_kn"))
        .isCloseTo(whole.last("traction.curve_kn"), withinPercentage(1));
  }

  @Test
  void aTrackBrakeAddsItsForceOnAnyRailAndLetsGoAtLowSpeed() {
    String stop =
        "initial: {speed_kmh: 60, emergency: 1}\ntrack: {rail: leaves}\nduration_s: 90\nuntil: train.speed_kmh < %s";
    Drill fast = Drill.of(METRO, stop, 50);
    assertThat(fast.last("brake.track_kn")).isCloseTo(48, withinPercentage(0.5));
    double otherKn =
        fast.last("adhesion.force_kn") + 142 * 9.80665 * (1.867 + 0.0359 * 50) / 1e3 + 0.56 * 2.5;
    assertThat(-142 * fast.last("train.accel_mps2")).isCloseTo(48 + otherKn, withinPercentage(0.5));
    assertThat(Drill.of(METRO, stop, 8).last("brake.track_kn")).isLessThan(0.01);
  }

  @ParameterizedTest
  @CsvSource({METRO + ", 1", METRO + ", 0", DIESEL + ", 1", DIESEL + ", 0"})
  void energyBalancesThroughSlipVibrationAndEachBrake(String vehicle, int calming) {
    Drill drill =
        Drill.of(
                vehicle,
                """
        initial: {throttle: 1}
        track: {rail: {friction: 0.15, decay_s_per_m: 1.5}}
        duration_s: 70
        events:
          - {at_s: 25, set: {driver.throttle: 0, driver.brake: 0.7}}
          - {at_s: 35, set: {driver.emergency: 1}}
        checks: [{name: energy, during: time_s > 2, always: abs(energy.imbalance_percent) < 0.5}]
        """)
            .watch("wheel.torque_percent");
    ReferenceTcu tcu = new ReferenceTcu();
    drill
        .run()
        .tcu(
            new InProcessLink<>(
                new Controller<>() {
                  @Override
                  public Identity identity() {
                    return tcu.identity();
                  }

                  @Override
                  public void configure(Setup setup) {
                    VehicleData told = setup.getVehicle();
                    tcu.configure(
                        setup.toBuilder()
                            .setVehicle(
                                told.toBuilder()
                                    .setAxleTorsionHz(calming * told.getAxleTorsionHz()))
                            .build());
                  }

                  @Override
                  public void step(TcuSensors in, TcuCommand out) {
                    tcu.step(in, out);
                  }
                }));
    double percent = drill.passes().over("wheel.torque_percent").getMax();
    assertThat(percent > 130).as("%s %% of the axle's torque", percent).isEqualTo(calming == 0);
  }

  @Test
  void aSensorHasItsNoiseAndItsResolution() {
    Sensing.Channel channel = new Sensing.Channel(0.2, 0.1);
    SplittableRandom random = new SplittableRandom(1);
    double[] readings =
        DoubleStream.generate(() -> channel.read(3.03, random)).limit(100_000).toArray();
    assertThat(StatUtils.mean(readings)).isCloseTo(3.03, within(0.003));
    assertThat(Math.sqrt(StatUtils.variance(readings)))
        .isCloseTo(Math.sqrt(0.04 + 0.01 / 12), withinPercentage(1));
    assertThat(
            Arrays.stream(readings)
                .map(value -> Math.abs(Math.IEEEremainder(value, 0.1)))
                .max()
                .orElseThrow())
        .isLessThan(1e-12);
  }

  @Test
  void aCurveThatTheDrivesCannotGiveIsNamedWithWhatTheyDoGive(@TempDir Path folder)
      throws IOException {
    VehicleFiles.builtInNames()
        .forEach(
            name ->
                assertThat(Shortfall.of(VehicleFiles.builtIn(name).vehicle())).as(name).isEmpty());
    Drill weak =
        Drill.of(
            Drill.changed(folder, METRO, "in_parallel: 4", "in_parallel: 1"),
            "initial: {throttle: 1}\nduration_s: 5");
    Matcher note =
        Pattern.compile(
                "effort curve between 0 and 80 km/h. At \\d+ km/h they give (\\S+) of its 140.0 kN, limited by the motors' max_current_a")
            .matcher(weak.result().notes().get(0));
    assertThat(note.find()).as(weak.result().notes().toString()).isTrue();
    assertThat(Double.parseDouble(note.group(1)))
        .isCloseTo(weak.last("traction.force_kn"), withinPercentage(2));
    assertThat(
            Shortfall.of(
                VehicleFiles.load(Drill.changed(folder, DIESEL, "power_kw: 3300", "power_kw: 2500"))
                    .vehicle()))
        .singleElement()
        .asString()
        .contains("the generator's power");
    assertThat(
            Shortfall.of(
                    VehicleFiles.load(
                            Drill.changed(folder, DIESEL, "voltage_v: 2600", "voltage_v: 1300"))
                        .vehicle())
                .get(0))
        .contains("the DC link's voltage");
  }
}
