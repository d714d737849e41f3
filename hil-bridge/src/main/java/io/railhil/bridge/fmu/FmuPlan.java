package io.railhil.bridge.fmu;

import io.railhil.bridge.unit.Binding;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * All that the child process needs to run an unpacked FMU.
 *
 * @param binaries the folder of this platform's library, within the FMU
 * @param variables those that the bindings name
 */
public record FmuPlan(
    boolean tcu,
    int fmiVersion,
    String token,
    String binaries,
    String library,
    List<Binding> bindings,
    Map<String, FmuVariable> variables,
    List<String> ownNames)
    implements Serializable {}
