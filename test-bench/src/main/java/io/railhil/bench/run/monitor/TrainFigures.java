package io.railhil.bench.run.monitor;

import static io.railhil.plant.vehicle.Units.GRAVITY_MPS2;
import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.bench.files.text.Numbers;
import io.railhil.plant.setup.Consist;
import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Design;
import io.railhil.plant.vehicle.EngineSpec;
import io.railhil.plant.vehicle.Hull;
import io.railhil.plant.vehicle.Levitation;
import io.railhil.plant.vehicle.Supply;
import io.railhil.plant.vehicle.Vehicle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The figures of a train, by which its scenarios are both planned and judged. */
public class TrainFigures {
  /** Driven wheels are sure of no more of a dry rail than this. */
  private static final double DRY_ADHESION = 0.3;

  /** Any TCU may take this long to begin. */
  private static final double REACTION_S = 1.5;

  /**
   * Figures are rounded to so many digits, so that a time such as 0.56 s equals the decimal number.
   */
  private static final int DIGITS = 6;

  private static final Consist A_TONNE_EACH = new Consist(List.of(), 1e3, null, null);

  /** The pipe's recharge from empty. */
  public static final double RECHARGE_S = 8.5;

  public final VehicleFigures size;

  public final Consist consist;
  public final List<Hull> hulls;
  public final double massT;
  public final double inertiaT;
  public final double gripKn;
  public final double serviceKn;
  public final double hauledKn;

  /** The times after which traction and the electric brake's own lever must have built up. */
  public final double tractionS;

  public final double electricS;

  /** The time that hauled cars' brakes take to let go of a standing train. */
  public final double hauledReleaseS;

  public TrainFigures(VehicleFigures size, Consist consist) {
    this.size = size;
    this.consist = consist;
    Vehicle vehicle = size.vehicle;

    hulls = consist.hulls(vehicle);
    massT = hulls.stream().mapToDouble(Hull::massKg).sum() / 1e3;
    inertiaT = hulls.stream().mapToDouble(Hull::inertiaKg).sum() / 1e3;
    gripKn = gripKn(size, consist);
    serviceKn =
        vehicle.cars().stream().mapToDouble(car -> consist.serviceN(vehicle, car)).sum() / 1e3;
    hauledKn =
        consist.trailing().stream().mapToDouble(cars -> cars.count() * cars.brakeForceN()).sum()
            / 1e3;
    hauledReleaseS = size.hauledReleaseS(consist);

    tractionS = size.rampS(size.effortKn / nominalInertiaT()) + REACTION_S + size.loadUpS();
    electricS = size.rampS(size.electricKn / nominalInertiaT()) + 1;
  }

  private static double gripKn(VehicleFigures size, Consist consist) {
    return size.wheeled ? DRY_ADHESION * size.drivenKn(consist) : size.effortKn;
  }

  /** Returns the inertia that the controllers are told of, which is without the load. */
  private double nominalInertiaT() {
    return inertiaT - consist.loadKg() * size.vehicle.cars().size() / 1e3;
  }

  /** Returns the gradient's pull, backward positive. */
  public double slopeKn(double gradientPermille) {
    return massT * GRAVITY_MPS2 * gradientPermille / 1e3;
  }

  /** Returns the most throttle that a dry rail is sure to carry at any speed. */
  public double dryThrottle() {
    return Math.min(1, gripKn / size.effortKn / Math.max(1, loadShare()));
  }

  /** Returns what the throttle is multiplied by for the load. */
  public double loadShare() {
    return size.vehicle.control().design().tractionFollowsLoad()
        ? 1 + consist.loadKg() * size.vehicle.cars().size() / size.vehicle.massKg()
        : 1;
  }

  private double handOverKmh(double slopeKn) {
    return size.electricBrake
        ? size.handOverKmh() + 2 * size.valveS * KMH_PER_MPS * Math.abs(slopeKn) / inertiaT
        : 0.5;
  }

  /** Returns the numbers that "figures.yaml" describes, by their names. */
  Map<String, Double> numbers(double gradientPermille) {
    Vehicle vehicle = size.vehicle;
    AirBrake brake = vehicle.brake();
    Map<String, Double> named = new LinkedHashMap<>();
    named.put("top_speed_kmh", size.topKmh);
    named.put("hand_over_kmh", handOverKmh(slopeKn(gradientPermille)));
    named.put("valve_time_s", size.valveS);
    named.put("brake_response_s", brake.cylinders().deadTimeS() + brake.cylinders().lagS());
    named.put("brake_build_up_s", size.brakeS);
    named.put("traction_build_up_s", tractionS);
    named.put("electric_build_up_s", electricS);
    named.put(
        "engine_release_s",
        vehicle.traction().drive() instanceof EngineSpec engine
            ? VehicleFigures.LAGS_TO_90 * engine.releaseLagS()
            : 0.0);
    named.put("pipe_recharge_s", RECHARGE_S);
    named.put(
        "distributor_release_s", RECHARGE_S + brake.distributor().releaseS() / 0.9 + size.valveS);
    named.put("hauled_release_s", hauledReleaseS);
    named.put("soft_stop_kmh", vehicle.control().softStop().fromMps() * KMH_PER_MPS);
    named.put("soft_stop_share", vehicle.control().softStop().share());
    named.put("drive_count", (double) size.drives);
    named.put("axle_count", (double) vehicle.axleCount());
    named.put(
        "bogie_axles", vehicle.bogieAxles().stream().mapToDouble(List::size).max().orElseThrow());
    named.put("peak_effort_kn", size.effortKn);
    named.put("nominal_grip_kn", gripKn(size, Consist.ALONE));
    named.put("grip_kn_per_t", gripKn(size, A_TONNE_EACH) - gripKn(size, Consist.ALONE));
    named.put(
        "driven_brake_share",
        vehicle.driveAxles().stream().mapToDouble(size::serviceKn).sum() / size.serviceKn);
    named.put("holding_share", brake.holdingShare());
    named.put("gradient_kn_per_t", slopeKn(gradientPermille) / massT);
    named.put("car_count", (double) vehicle.cars().size());
    named.put("nominal_mass_t", massT - inertiaT + nominalInertiaT());
    named.put("own_mass_t", size.massT);
    named.put("nominal_inertia_t", nominalInertiaT());
    named.put("nominal_jerk_mps3", vehicle.control().jerkLimitMps3());
    named.put("pad_loss_per_kmh", brake.discs().padLossPerMps() / KMH_PER_MPS);
    named.put("dry_stop_air_l", size.emergencyAirL());
    if (vehicle.gear() instanceof Levitation lift) {
      named.put("nominal_gap_mm", lift.gapM() * 1e3);
      named.put("landed_gap_mm", lift.landedGapM() * 1e3);
    }
    named.replaceAll((name, value) -> Double.parseDouble(Numbers.significant(value, DIGITS)));
    return named;
  }

  /** Returns the conditions that "figures.yaml" describes, by their names. */
  Map<String, Boolean> facts() {
    Supply supply = size.vehicle.supply();
    Design design = size.vehicle.control().design();
    return new TreeMap<>(
        Map.of(
            "brake_power_has_no_sink",
            size.refusing,
            "line_takes_no_power",
            supply != null && supply.source().receptiveW() == 0,
            "motors_in_parallel",
            size.wheeled && size.motorsEach > 1,
            "has_resistor",
            size.resistor,
            "hauling",
            !consist.trailing().isEmpty(),
            "bcu_leads",
            size.vehicle.control().bcuLeads(),
            "emergency_cuts_electric",
            design.emergencyElectric() == Design.EmergencyElectric.CUT,
            "emergency_keeps_electric",
            design.emergencyElectric() == Design.EmergencyElectric.KEPT,
            "traction_follows_load",
            design.tractionFollowsLoad(),
            "weighs_load",
            size.vehicle.brake().loadWeighing()));
  }
}
