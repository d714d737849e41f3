package io.railhil.bench.files.vehicle;

import io.railhil.plant.vehicle.Vehicle;
import java.util.List;

/**
 * A vehicle as read.
 *
 * @param canonical the file's content without layout or comments, for the hash of a run's inputs
 * @param assumed each key that it leaves out, with the value taken for it
 * @param notes how its tables were read, where there was a choice
 */
public record VehicleFile(
    Vehicle vehicle,
    Envelope envelope,
    String canonical,
    List<String> assumed,
    List<String> notes) {}
