package io.railhil.bench.study.accept;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.input.Yaml;
import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.files.text.TextTable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The limit in force for each requirement. It is immutable. */
public final class Limits {
  public static final Limits DEFAULT = new Limits(Map.of());
  private static final String FORMAT = "railhil-limits/1";

  private final Map<Requirement, Double> changed;

  private Limits(Map<Requirement, Double> changed) {
    this.changed = Map.copyOf(changed);
  }

  /** Returns these limits with those of a file laid over them. */
  public Limits withFile(Path file) {
    Node root = Yaml.read(file).requireFormat(FORMAT).allow("format", "limits");
    Node given = root.get("limits").allow(Requirement.ids());
    Limits limits = this;
    for (String id : given.keys()) {
      Requirement requirement = Requirement.of(id);
      limits = limits.with(requirement, given.get(id).number(0, requirement.largestLimit()));
    }
    return limits;
  }

  /** Returns these limits with one changed by {@code ID=VALUE}. */
  public Limits withOption(String setting) {
    String[] parts = setting.split("=", 2);
    if (parts.length < 2) {
      throw new InputException("--limit", Suggestions.quote(setting) + " must be ID=VALUE");
    }
    String id = parts[0].toUpperCase(Locale.ROOT);
    if (!Requirement.ids().contains(id)) {
      throw new InputException(
          "--limit",
          Suggestions.unknown("requirement", parts[0], Requirement.ids())
              + " (see \"railhil accept --list\")");
    }
    Requirement requirement = Requirement.of(id);
    if (!parts[1].matches("\\d+\\.?\\d*|\\.\\d+")
        || Double.parseDouble(parts[1]) > requirement.largestLimit()) {
      throw new InputException(
          "--limit",
          "%s is %s; it must be a number from 0 to %s"
              .formatted(
                  id, Suggestions.quote(parts[1]), Numbers.plain(requirement.largestLimit())));
    }
    return with(requirement, Double.parseDouble(parts[1]));
  }

  private Limits with(Requirement requirement, double limit) {
    Map<Requirement, Double> all = new HashMap<>(changed);
    all.put(requirement, limit);
    return new Limits(all);
  }

  double of(Requirement requirement) {
    return changed.getOrDefault(requirement, requirement.byDefault());
  }

  /** Returns a limit with its relation and unit. */
  String text(Requirement requirement) {
    return requirement.relation() + " " + Numbers.plain(of(requirement)) + " " + requirement.unit();
  }

  /** Returns every requirement with its limit. */
  public TextTable table() {
    TextTable table = new TextTable("Id", "Limit", "Measure");
    for (Requirement each : Requirement.values()) {
      table.row(each.id(), text(each), each.measure());
    }
    return table;
  }
}
