package io.railhil.bench.study.accept;

import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.run.scenario.Scenarios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A scenario of the suite while it is written. Each check sets one measure against its limit. */
final class ScenarioDraft {
  private static final int DIGITS = 6;

  /** A measure taken at one moment is taken for this long, which any step size can see. */
  private static final double MOMENT_S = 0.02;

  final String stem;
  private final String title;
  private final Limits limits;
  private final List<String> keys = new ArrayList<>();
  private final List<String> events = new ArrayList<>();
  private final List<String> checks = new ArrayList<>();
  private double durationS;

  ScenarioDraft(String stem, String title, Limits limits) {
    this.stem = stem;
    this.title = title;
    this.limits = limits;
  }

  /** Fills each {@code %s}, writing numbers as a scenario reads them. */
  static String fill(String template, Object... values) {
    return template.formatted(
        Arrays.stream(values)
            .map(
                value ->
                    value instanceof Double number ? Numbers.significant(number, DIGITS) : value)
            .toArray());
  }

  /** Adds a line at the top level. */
  ScenarioDraft key(String template, Object... values) {
    keys.add(fill(template, values));
    return this;
  }

  /** Makes the run at least this long, unless {@code until} ends it. */
  ScenarioDraft lasting(double timeS) {
    durationS = Math.max(durationS, timeS);
    return this;
  }

  ScenarioDraft set(double atS, String template, Object... values) {
    return event(atS, "set", fill(template, values));
  }

  ScenarioDraft fault(double atS, String template, Object... values) {
    return event(atS, "fault", "type: " + fill(template, values));
  }

  ScenarioDraft clear(double atS, String template, Object... values) {
    return event(atS, "clear", "type: " + fill(template, values));
  }

  private ScenarioDraft event(double atS, String action, String content) {
    events.add(fill("  - { at_s: %s, %s: { %s } }", atS, action, content));
    return lasting(atS);
  }

  /** Judges a measure at every step at which a condition holds. */
  ScenarioDraft judge(Requirement requirement, String measure, String during) {
    return judge(requirement, "", measure, during);
  }

  /** Judges one of several parts, whose name follows the requirement's id. */
  ScenarioDraft judge(Requirement requirement, String part, String measure, String during) {
    checks.add(
        fill(
            "  - name: %s\n    during: %s\n    always: %s %s %s",
            (requirement.id() + " " + part).strip(),
            during,
            measure,
            requirement.relation(),
            Numbers.plain(limits.of(requirement))));
    return this;
  }

  /** Judges a measure from one time to another. */
  ScenarioDraft between(Requirement requirement, String measure, double fromS, double toS) {
    return judge(requirement, measure, fill("%s <= time_s <= %s", fromS, toS)).lasting(toS);
  }

  /**
   * Judges how long after {@code fromS} and an allowance something is still wrong. If it is never
   * wrong, and what was to be disturbed was not there at {@code fromS}, nothing is judged.
   */
  ScenarioDraft settles(
      Requirement requirement, double fromS, double allowedS, String before, String wrong) {
    String judged =
        before.equals(wrong)
            ? wrong
            : fill("(time_s < %s and %s or %s)", fromS + MOMENT_S, before, wrong);
    return judge(
            requirement,
            fill("time_s - %s", fromS + allowedS),
            fill("time_s >= %s and %s", fromS, judged))
        .lasting(fromS + allowedS + limits.of(requirement) + 1);
  }

  /** Judges a stop's length over a reference: at rest, or as soon as it is too long. */
  ScenarioDraft stopsWithin(Requirement requirement, double referenceM) {
    String measure = fill("100 * train.position_m / %s", referenceM);
    return judge(
        requirement,
        measure,
        fill("train.speed_kmh == 0 or %s > %s", measure, limits.of(requirement)));
  }

  /** Returns the scenario file, given the vehicle as a YAML value. */
  String yaml(String vehicle) {
    List<String> lines = new ArrayList<>();
    lines.add(Suite.MARK);
    lines.add("format: " + Scenarios.FORMAT);
    lines.add("name: " + title);
    lines.add("vehicle: " + vehicle);
    lines.addAll(keys);
    lines.add(fill("duration_s: %s", Math.ceil(durationS * 10 + 0.5) / 10));
    if (!events.isEmpty()) {
      lines.add("events:");
      lines.addAll(events);
    }
    lines.add("checks:");
    lines.addAll(checks);
    return String.join("\n", lines) + "\n";
  }
}
