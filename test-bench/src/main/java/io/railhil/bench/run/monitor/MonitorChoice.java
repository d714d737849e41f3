package io.railhil.bench.run.monitor;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a scenario says under {@code monitors}.
 *
 * @param named true if it names each requirement, which must then be judged to its end
 */
public record MonitorChoice(Set<Requirement> requirements, boolean named, Limits limits) {
  private static final String ALL = "all";

  public MonitorChoice {
    requirements = Collections.unmodifiableSet(EnumSet.copyOf(requirements));
  }

  static MonitorChoice read(Node given, VehicleFigures size) {
    Set<Requirement> wanted = wanted(given, size);
    return given.isMap()
        ? new MonitorChoice(wanted, given.has("only"), Limits.DEFAULT.with(given.section("limits")))
        : new MonitorChoice(wanted, false, Limits.DEFAULT);
  }

  /**
   * Returns the value of {@code monitors} that judges those of some requirements which apply and
   * are not waived.
   */
  public static String yaml(Set<Requirement> chosen, Limits limits, VehicleFigures size) {
    List<String> left =
        Arrays.stream(Requirement.values())
            .filter(each -> each.exemption(size).isEmpty())
            .filter(each -> !chosen.contains(each) || limits.waiver(each).isPresent())
            .map(Requirement::id)
            .toList();
    List<String> entries = new ArrayList<>();
    if (!left.isEmpty()) {
      entries.add("except: [" + String.join(", ", left) + "]");
    }
    if (!limits.changed().isEmpty()) {
      entries.add(
          limits.changed().stream()
              .map(each -> each.id() + ": " + Numbers.plain(limits.of(each)))
              .collect(Collectors.joining(", ", "limits: { ", " }")));
    }
    return entries.isEmpty() ? ALL : "{ " + String.join(", ", entries) + " }";
  }

  private static Set<Requirement> wanted(Node given, VehicleFigures size) {
    Set<Requirement> wanted = EnumSet.allOf(Requirement.class);
    wanted.removeIf(each -> each.exemption(size).isPresent());
    if (!given.isMap()) {
      if (given.isList() || !given.exactText().strip().equals(ALL)) {
        throw given.error("monitors must be \"all\", or a map such as { only: [BRAKE, HOLD] }");
      }
      return wanted;
    }
    given.allow("only", "except", "limits");
    if (given.has("only") && given.has("except")) {
      throw given.error("give \"only\" or \"except\", not both");
    }
    given
        .find("only")
        .ifPresent(
            only -> wanted.retainAll(only.list().stream().map(id -> applying(id, size)).toList()));
    given
        .find("except")
        .ifPresent(except -> except.list().forEach(id -> wanted.remove(requirement(id))));
    if (given.has("only")) {
      Node limits = given.section("limits").allow(Requirement.ids());
      for (String id : limits.keys()) {
        if (!wanted.contains(Requirement.of(id))) {
          throw limits.get(id).error(id + " has a limit, but is not named under \"only\"");
        }
      }
    }
    if (wanted.isEmpty()) {
      throw given.error("this leaves no requirement to judge");
    }
    return wanted;
  }

  private static Requirement applying(Node id, VehicleFigures size) {
    Requirement requirement = requirement(id);
    Optional<String> exemption = requirement.exemption(size);
    if (exemption.isPresent()) {
      throw id.error(requirement.id() + " does not apply to this vehicle: " + exemption.get());
    }
    return requirement;
  }

  private static Requirement requirement(Node id) {
    return Requirement.of(id.called("requirement").choice(Requirement.ids()));
  }
}
