package io.railhil.bench.study.accept.plan;

import static io.railhil.plant.fault.FaultKind.SANDER_FAILURE;

import io.railhil.bench.run.monitor.VehicleFigures;
import io.railhil.plant.setup.Consist;
import io.railhil.plant.vehicle.Characteristic;
import io.railhil.plant.vehicle.Units;
import java.util.ArrayList;
import java.util.List;

/** Collects a vehicle's written scenarios, which are the same for every seed. */
public final class SuitePlan {
  /** When a scenario first moves a lever. */
  static final double BEGIN_S = 0.5;

  /** The rail is made worse than soap if it could give more than this share of the demand. */
  private static final double RAIL_SHARE = 0.6;

  final VehicleFigures size;
  final SizedFaults faults;

  private final List<ScenarioDraft> drafts = new ArrayList<>();
  private final double slackS;
  private final int directed;

  /**
   * Plans every scenario.
   *
   * @param slackS how much longer than usual the user's limits let a controller take
   */
  public SuitePlan(VehicleFigures size, double slackS) {
    this.size = size;
    faults = new SizedFaults(size);
    this.slackS = slackS;

    new DirectedScenarios(this).addAll();
    directed = drafts.size();
    drafts.addAll(drafts.stream().map(Rewriter::new).map(Rewriter::afterUpsets).toList());
    new SweepScenarios(this).addAll();
    new InterlockScenarios(this).addAll();
    new SeriesScenarios(this).addAll();
    new EquipmentScenarios(this).addAll();
  }

  public List<ScenarioDraft> drafts() {
    return List.copyOf(drafts);
  }

  /** Returns how many of the first scenarios are the short, directed ones. */
  public int directed() {
    return directed;
  }

  /** Begins a scenario, with its first moment passed. */
  ScenarioDraft add(String stem, String title, Setting setting) {
    return begin(stem, title, setting).pause(BEGIN_S);
  }

  /** Begins a scenario at time 0. */
  ScenarioDraft begin(String stem, String title, Setting setting) {
    ScenarioDraft draft = new ScenarioDraft(stem, title, PlannedTrain.of(size, setting), slackS);
    drafts.add(draft);
    return draft;
  }

  /** Returns the setting for a scenario under power: a locomotive gets cars to pull. */
  Setting powering(double speedKmh) {
    return Setting.at(speedKmh).hauling(size.needsCars);
  }

  /**
   * Returns the most load that a car is tried with. Magnets have no lift to spare, so there it is
   * less.
   */
  double laden() {
    return size.wheeled ? 0.25 : -0.25;
  }

  /** Returns a rail that gives less than the service brake asks. */
  double brakeAdhesion() {
    return brakeAdhesion(size);
  }

  static double brakeAdhesion(VehicleFigures size) {
    return adhesionFor(size.serviceKn / size.inertiaT / Units.GRAVITY_MPS2);
  }

  /** Returns a rail that gives the driven wheels less than a curve asks at a speed. */
  double drivenAdhesion(Characteristic curve, double speedKmh) {
    return adhesionFor(
        curve.forceN(speedKmh / Units.KMH_PER_MPS) / 1e3 / size.drivenKn(Consist.ALONE));
  }

  private static double adhesionFor(double demanded) {
    return Math.min(ScenarioDraft.SOAP_ADHESION, RAIL_SHARE * demanded);
  }

  /** Takes the sand away, where there is any. */
  ScenarioDraft withoutSand(ScenarioDraft draft) {
    return size.hasSanders() ? draft.fault(SANDER_FAILURE) : draft;
  }
}
