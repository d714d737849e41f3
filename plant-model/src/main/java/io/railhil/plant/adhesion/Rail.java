package io.railhil.plant.adhesion;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The state of the rail head, as the parameters of {@link Polach}'s model. */
public final class Rail {
  /** Polach's A for each of the named conditions. */
  public static final double USUAL_SLIDING_SHARE = 0.40;

  public static final Rail DRY = new Rail(1.00, 0.40, 0.55, USUAL_SLIDING_SHARE, 0.60, 0);
  public static final Rail WET = new Rail(0.30, 0.10, 0.30, USUAL_SLIDING_SHARE, 0.20, 0.05);
  public static final Rail SOAP = new Rail(0.30, 0.10, 0.075, USUAL_SLIDING_SHARE, 0.20, 0.08);
  public static final Rail LEAVES = new Rail(0.30, 0.10, 0.035, USUAL_SLIDING_SHARE, 0.20, 0.105);

  /** The keys under which files and faults give the parameters of a rail of the user's own. */
  public static final List<Key> KEYS =
      List.of(
          new Key("ka", "Polach's kA, the stiffness in the area of adhesion", 0.01, 1, 1),
          new Key("ks", "Polach's kS, the stiffness in the area of slip", 0.01, 1, 0.4),
          new Key("friction", "Polach's mu0, the friction without slip", 0.01, 0.8, Double.NaN),
          new Key(
              "sliding_share",
              "Polach's A, the share of it that is left at a high slip",
              0.1,
              1,
              USUAL_SLIDING_SHARE),
          new Key(
              "decay_s_per_m", "Polach's B; the higher it is, the sharper the peak", 0, 10, 0.6),
          new Key("sand_lift", "What sand adds to the friction", 0, 0.3, 0.05));

  private static final List<String> IDS = List.of("dry", "wet", "soap", "leaves");
  private static final List<Rail> NAMED = List.of(DRY, WET, SOAP, LEAVES);

  final double adhesionStiffness;
  final double slipStiffness;
  final double friction;
  final double slidingShare;
  final double frictionDecaySPerM;
  final double sandLift;

  /** One parameter with its range. Its default is NaN if it must be given. */
  public record Key(String name, String meaning, double min, double max, double byDefault) {}

  private Rail(
      double adhesionStiffness,
      double slipStiffness,
      double friction,
      double slidingShare,
      double frictionDecaySPerM,
      double sandLift) {
    this.adhesionStiffness = adhesionStiffness;
    this.slipStiffness = slipStiffness;
    this.friction = friction;
    this.slidingShare = slidingShare;
    this.frictionDecaySPerM = frictionDecaySPerM;
    this.sandLift = sandLift;
  }

  /** Makes a rail from a value for each of {@link #KEYS}. */
  public static Rail own(ToDoubleFunction<Key> value) {
    double[] given = KEYS.stream().mapToDouble(value).toArray();
    return new Rail(given[0], given[1], given[2], given[3], given[4], given[5]);
  }

  /** Returns its value for each of {@link #KEYS}, in their order. */
  public List<Double> values() {
    return List.of(
        adhesionStiffness, slipStiffness, friction, slidingShare, frictionDecaySPerM, sandLift);
  }

  /** Returns the friction coefficient without slip. */
  public double friction() {
    return friction;
  }

  /** Returns false for a rail of the user's own. */
  public boolean isNamed() {
    return NAMED.contains(this);
  }

  /** Returns every name that files may use. */
  public static List<String> ids() {
    return IDS;
  }

  /** Returns the state that a file names. */
  public static Rail of(String id) {
    return NAMED.get(IDS.indexOf(id.toLowerCase(Locale.ROOT)));
  }
}
