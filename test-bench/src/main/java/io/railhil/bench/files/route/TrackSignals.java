package io.railhil.bench.files.route;

import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.signal.Signal;
import io.railhil.plant.track.SpeedLimits;
import io.railhil.plant.track.TrainOnRoute;
import io.railhil.plant.vehicle.Units;
import java.util.List;
import java.util.function.DoubleSupplier;

/** The line under a train, as signals. */
public final class TrackSignals {
  private TrackSignals() {}

  /** Returns the signals for a train whose front is at {@code frontM}. */
  public static List<Signal> of(PlantSetup setup, DoubleSupplier frontM) {
    TrainOnRoute train = new TrainOnRoute(setup.consist().hulls(setup.vehicle()), setup.route());
    SpeedLimits limits = train.limits();
    double topMps = setup.consist().topSpeedMps(setup.vehicle());
    return List.of(
        new Signal(
            "track.gradient_permille",
            "Mean under the train, by mass; positive is uphill going forward",
            () -> 1000 * train.gradient(frontM.getAsDouble())),
        new Signal(
            "track.speed_limit_kmh",
            "The lowest limit under any part of the train, at most the train's top speed",
            () ->
                Units.KMH_PER_MPS
                    * Math.min(topMps, limits.limitMps(limits.zoneAt(frontM.getAsDouble())))));
  }
}
