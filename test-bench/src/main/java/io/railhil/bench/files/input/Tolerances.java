package io.railhil.bench.files.input;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An option's limits, each given as {@code NAME=N}, or as {@code N} for every other name. */
public final class Tolerances {
  private final String option;
  private final Map<String, Double> byName = new LinkedHashMap<>();

  public Tolerances(String option, List<String> given) {
    this.option = option;
    for (String each : given) {
      int equals = each.indexOf('=');
      String number = each.substring(equals + 1);
      if (equals == 0
          || !number.matches("(\\d{1,20}\\.?\\d{0,20}|\\.\\d{1,20})([eE][-+]?\\d\\d?)?")) {
        throw new InputException(
            option,
            "expected N or NAME=N, with a number of 0 or more; got " + Suggestions.quote(each));
      }
      if (byName.put(each.substring(0, Math.max(0, equals)), Double.valueOf(number)) != null) {
        throw new InputException(option, Suggestions.quote(each) + " repeats an earlier limit");
      }
    }
  }

  /** Refuses a limit that would never be applied. */
  public void requireAmong(String kind, Collection<String> known) {
    for (String name : names()) {
      if (!known.contains(name)) {
        throw new InputException(option, Suggestions.unknown(kind, name, known));
      }
    }
  }

  public List<String> names() {
    return byName.keySet().stream().filter(name -> !name.isEmpty()).toList();
  }

  public boolean isEmpty() {
    return byName.isEmpty();
  }

  public Optional<Double> of(String name) {
    return Optional.ofNullable(byName.getOrDefault(name, byName.get("")));
  }
}
