package io.railhil.bench.files.vehicle;

import io.railhil.bench.files.input.Node;
import io.railhil.plant.setup.Consist;
import io.railhil.plant.vehicle.CouplerSpec;
import io.railhil.plant.vehicle.Vehicle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads how a scenario makes its vehicle up into a train. */
public final class Consists {
  private Consists() {}

  /** Reads the keys {@code trailing}, {@code load_t}, {@code couplers} and {@code brake_mode}. */
  public static Consist read(Node root, Vehicle vehicle) {

    return new Consist(
        root.find("trailing").map(Trailing::read).orElse(List.of()),
        root.numberOr("load_t", vehicle.leastLoadKg() / 1e3, vehicle.mostLoadKg() / 1e3, 0) * 1e3,
        root.find("couplers").map(Consists::couplers).orElse(null),
        root.find("brake_mode").map(BrakeReader::distributor).orElse(null));
  }

  private static @Nullable CouplerSpec couplers(Node node) {
    CouplerSpec usual = new CouplerSpec(3e6, 1e5, 0);
    if (!node.isMap()) {
      return node.choice(List.of("rigid", "elastic")).equals("rigid") ? null : usual;
    }
    node.allow("stiffness_mn_per_m", "damping_kn_s_per_m", "slack_mm");
    return new CouplerSpec(
        node.numberOr("stiffness_mn_per_m", 0.1, 100, usual.stiffnessNPerM() / 1e6) * 1e6,
        node.numberOr("damping_kn_s_per_m", 1, 5000, usual.dampingNsPerM() / 1e3) * 1e3,
        node.numberOr("slack_mm", 0, 200, 0) / 1e3);
  }
}
