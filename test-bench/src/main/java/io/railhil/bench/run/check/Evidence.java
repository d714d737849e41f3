package io.railhil.bench.run.check;

/**
 * The comparison that decided a check, at the step that decided it.
 *
 * @param subject the expression that has the value
 * @param relation how the value must stand to the limit, such as {@code <=}
 * @param margin how far the value is inside (positive) or outside the limit, in its own unit
 */
public record Evidence(
    String subject, double value, String relation, double limit, double margin, double timeS) {}
