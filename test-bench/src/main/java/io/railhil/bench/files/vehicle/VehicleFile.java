package io.railhil.bench.files.vehicle;

import io.railhil.plant.vehicle.Vehicle;

/**
 * A vehicle as read.
 *
 * @param canonical the file's content without layout or comments, for the hash of a run's inputs
 */
public record VehicleFile(Vehicle vehicle, String canonical) {}
