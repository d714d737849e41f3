package io.railhil.bench.files.unit;

import io.railhil.bench.files.input.InputException;
import io.railhil.bridge.bus.BusPlan;
import io.railhil.bridge.fmu.FmuPlan;
import io.railhil.bridge.fmu.FmuVariable;
import io.railhil.bridge.unit.Binding;
import io.railhil.bridge.unit.Mapping;
import io.railhil.proto.Identity;
import io.railhil.proto.Role;
import io.railhil.proto.v1.Setup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A supplier's controller, as its unit file or its FMU describes it.
 *
 * @param source the file that the user named
 * @param declared the signals of its description, by name
 * @param ownNames the names of its own values, in their order
 */
public record Unit(
    String source,
    Role<?, ?> role,
    Identity identity,
    Map<String, Declared> declared,
    List<Binding> bindings,
    List<String> ownNames,
    Connection connection) {
  /** How it is reached. */
  public sealed interface Connection {}

  /** As an FMU. */
  public record Model(FmuArchive archive) implements Connection {}

  /** Over CAN or TRDP. */
  public record OnBus(BusPlan plan) implements Connection {}

  /** Returns what an FMU's process needs. */
  public FmuPlan plan(FmuArchive archive) {
    FmuDescription model = archive.description;
    Map<String, FmuVariable> used = new HashMap<>(model.variables);
    used.keySet().retainAll(bindings.stream().map(Binding::signal).collect(Collectors.toSet()));
    return new FmuPlan(
        role.equals(Role.TCU),
        model.fmiVersion,
        model.token,
        archive.binaries,
        archive.library,
        List.copyOf(bindings),
        used,
        List.copyOf(ownNames));
  }

  /** Returns its bindings on a vehicle, and refuses a vehicle that they do not fit. */
  public Mapping on(Setup setup) {
    try {
      return new Mapping(role, bindings, setup);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          source, e.getMessage() + "; with [*] in place of the number, a mapping fits any vehicle");
    }
  }
}
