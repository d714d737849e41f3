package io.railhil.plant.cab;

import java.util.function.DoubleConsumer;

/** Something a scenario may set, with the values it takes. */
public record Lever(String name, double min, double max, boolean whole, DoubleConsumer setter) {}
