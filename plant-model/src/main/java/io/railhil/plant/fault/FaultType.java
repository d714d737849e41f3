package io.railhil.plant.fault;

import java.util.List;

/** A kind of fault that this vehicle can have. */
public record FaultType(String name, String meaning, List<FaultParameter> parameters) {}
