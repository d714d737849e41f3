package io.railhil.bench.run.scenario;

import io.railhil.bridge.OwnNames;
import io.railhil.plant.signal.Signal;
import io.railhil.proto.Command;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;

/**
 * The values that controllers send under names of their own, which are known only once they are
 * ready.
 */
public final class OwnValues {
  private static final Pattern SIGNAL =
      Pattern.compile("(tcu|bcu)\\.own\\.(" + OwnNames.VALUE_NAME + ")");

  /** One that something reads. It has no value until its controller has named it. */
  private static final class Wanted implements DoubleSupplier {
    private final float[] values;
    private int index = -1;

    Wanted(Command command) {
      values = command.ownValues;
    }

    @Override
    public double getAsDouble() {
      return index >= 0 && Float.isFinite(values[index]) ? values[index] : Double.NaN;
    }
  }

  private final Command tcu;
  private final Command bcu;
  private final Map<String, Wanted> wanted = new LinkedHashMap<>();
  private final Map<String, OwnNames> names = new HashMap<>();

  OwnValues(Command tcu, Command bcu) {
    this.tcu = tcu;
    this.bcu = bcu;
  }

  /** Returns whether a name has the form of such a signal. */
  public static boolean isOwn(String name) {
    return SIGNAL.matcher(name).matches();
  }

  Signal signal(String name) {
    return new Signal(
        name,
        "A value of the controller's own",
        wanted.computeIfAbsent(name, key -> new Wanted(key.startsWith("tcu") ? tcu : bcu)));
  }

  /** Takes the names that the controller of a role has given. */
  public void declare(String role, OwnNames given) {
    names.put(role, given);
    wanted.forEach(
        (name, each) -> {
          if (name.startsWith(role)) {
            each.index = given.values().indexOf(name.substring(name.lastIndexOf('.') + 1));
          }
        });
  }

  public OwnNames names(String role) {
    return names.getOrDefault(role, OwnNames.NONE);
  }

  /** Returns a sentence for each value that was wanted and is not sent. */
  public List<String> missing() {
    return wanted.entrySet().stream()
        .filter(each -> each.getValue().index < 0)
        .map(
            each ->
                "the controller does not send %s; it names %s"
                    .formatted(each.getKey(), names(each.getKey().substring(0, 3)).values()))
        .toList();
  }
}
