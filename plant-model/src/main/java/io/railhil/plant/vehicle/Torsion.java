package io.railhil.plant.vehicle;

/**
 * A driven wheelset's elasticity: motor, spring, first wheel, spring, second wheel.
 *
 * <p>With the motor's mass m and each wheel's w, all at the rim, the natural frequencies satisfy
 *
 * <pre>
 *   ω₁² + ω₂² = k₁ (1/m + 1/w) + 2 k₂/w      ω₁² ω₂² = k₁ k₂ (m + 2 w)/(m w²)
 * </pre>
 *
 * Of the two pairs of springs that do so, it has the one with the softer drive.
 *
 * @param driveHz of the motor against the wheels
 * @param axleHz of one wheel against the other
 * @param motorShare the motor's and the gear's share of the rotating mass
 */
public record Torsion(
    double driveHz, double axleHz, double driveDamping, double axleDamping, double motorShare) {
  public Torsion {
    Require.positive(
        "a value of the torsion",
        driveHz,
        axleHz,
        driveDamping,
        axleDamping,
        motorShare,
        1 - motorShare);
    Require.that(
        driveHz < axleHz && Double.isFinite(driveSpring(driveHz, axleHz, motorShare)),
        "no springs give two frequencies this close; axle_hz must be further above drive_hz");
  }

  /** Returns k₁ for each kilogram of rotating mass. */
  public double driveSpringPerS2() {
    return driveSpring(driveHz, axleHz, motorShare);
  }

  /** Returns k₂ likewise. */
  public double axleSpringPerS2() {
    double wheel = (1 - motorShare) / 2;
    return (square(driveHz) + square(axleHz) - driveSpringPerS2() * (1 / motorShare + 1 / wheel))
        * wheel
        / 2;
  }

  private static double driveSpring(double driveHz, double axleHz, double motor) {
    double wheel = (1 - motor) / 2;
    double sum = square(driveHz) + square(axleHz);
    double springs = square(driveHz) * square(axleHz) * motor * wheel * wheel;
    double first = 1 / motor + 1 / wheel;
    return (sum - Math.sqrt(sum * sum - 8 * first * springs / wheel)) / (2 * first);
  }

  /** Returns ω². */
  private static double square(double hz) {
    return 4 * Math.PI * Math.PI * hz * hz;
  }
}
