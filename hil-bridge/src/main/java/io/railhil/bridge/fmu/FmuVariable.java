package io.railhil.bridge.fmu;

import java.io.Serializable;
import java.util.List;

/**
 * One number of an FMU: a variable, or an entry of an FMI 3 array.
 *
 * @param starts the start values of all that its reference stands for
 * @param entry its place among those
 */
public record FmuVariable(
    FmuType type, int reference, List<Double> starts, int entry, boolean parameter)
    implements Serializable {}
