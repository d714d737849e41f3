package io.railhil.bench.files.vehicle;

import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.bench.files.input.Node;
import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.DistributorTiming;
import java.util.List;

/** Reads the friction brake that a vehicle's cars share. */
final class BrakeReader {
  private static final double MAX_PAD_LOSS = 0.5;

  private BrakeReader() {}

  static AirBrake read(Node node, double maxSpeedMps) {
    node.allow(
        "cylinders", "discs", "distributor", "air", "parking_kn", "holding_share", "load_weighing");
    Node air = node.get("air").allow("reservoir_l", "reservoir_bar", "compressor_l_per_min");
    return new AirBrake(
        cylinders(node.get("cylinders")),
        discs(node.get("discs"), maxSpeedMps),
        distributor(node.get("distributor")),
        new AirBrake.Air(
            air.get("reservoir_l").number(10, 1e5),
            air.get("reservoir_bar").number(7, 20),
            air.get("compressor_l_per_min").number(10, 1e5) / 60),
        node.get("parking_kn").number(0, 5000) * 1e3,
        node.get("holding_share").number(0.1, 1),
        node.find("load_weighing").map(Node::bool).orElse(false));
  }

  private static AirBrake.Cylinders cylinders(Node node) {
    node.allow("touch_bar", "max_bar", "dead_time_s", "lag_s", "dump_lag_s", "volume_l");
    return new AirBrake.Cylinders(
        node.get("touch_bar").number(0, 1),
        node.get("max_bar").number(1.5, 10),
        node.get("dead_time_s").number(0, 5),
        node.get("lag_s").number(0.02, 10),
        node.get("dump_lag_s").number(0.02, 10),
        node.get("volume_l").number(0.1, 200));
  }

  private static AirBrake.Discs discs(Node node, double maxSpeedMps) {
    node.allow("mass_kg", "fade_from_c", "friction_loss_percent_per_100_kmh");
    double perMps = KMH_PER_MPS / 1e4;
    double most = MAX_PAD_LOSS / (maxSpeedMps * perMps);
    return new AirBrake.Discs(
        node.get("mass_kg").number(5, 2000),
        node.get("fade_from_c").number(50, 1200),
        node.numberOr("friction_loss_percent_per_100_kmh", 0, most, 0) * perMps);
  }

  /** Reads P, G, or a distributor's own two times. */
  static DistributorTiming distributor(Node node) {
    if (!node.isMap()) {
      boolean goods = node.choice(List.of("P", "G")).equals("G");
      return goods ? DistributorTiming.MODE_G : DistributorTiming.MODE_P;
    }
    node.allow("fill_s", "release_s");
    return new DistributorTiming(
        node.get("fill_s").number(0.1, 60), node.get("release_s").number(0.1, 120));
  }
}
