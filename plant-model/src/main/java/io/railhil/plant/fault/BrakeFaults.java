package io.railhil.plant.fault;

import static io.railhil.plant.fault.FaultParameter.index;
import static io.railhil.plant.fault.FaultParameter.number;

import io.railhil.plant.assembly.Machinery;
import io.railhil.plant.assembly.Watchdog;
import io.railhil.plant.brake.AxleBrake;
import io.railhil.plant.brake.TrainBrake;
import java.util.List;
import java.util.stream.Stream;

/** The faults of the friction brakes and their air. */
public final class BrakeFaults {
  private BrakeFaults() {}

  public static void addTo(FaultCatalogue faults, Machinery plant, Watchdog watchdog) {
    TrainBrake brake = plant.brake;
    List<AxleBrake> axles = brake.axles();
    FaultParameter axle = index("axle", axles.size());
    faults.add(
        FaultKind.STUCK_VALVE,
        "An axle's direct brake valve sticks. The indirect brake can still fill its cylinder.",
        given -> {
          AxleBrake own = axles.get(given.index("axle"));
          double atBar = given.number("bar");
          return active -> own.stickValve(atBar, active);
        },
        axle,
        number("bar", "The pressure it sticks at", 0, plant.vehicle.brake().cylinders().maxBar())
            .orElse("0"));
    faults.add(
        FaultKind.CYLINDER_LEAK,
        "An axle's cylinder leaks, and so wastes air and falls short of its pressure.",
        given -> Fault.scaling(axles.get(given.index("axle")).seal(), remaining(given)),
        axle,
        lost("pressure", 90, "50"));
    faults.add(
        FaultKind.AIR_LEAK,
        "The main reservoir leaks.",
        given -> {
          long flow = Math.round(given.number("l_per_min"));
          return active -> brake.reservoir().leak(active ? flow : -flow);
        },
        number("l_per_min", "Free air lost at full pressure", 1, 100_000).orElse("10000"));
    faults.add(
        FaultKind.PIPE_RUPTURE,
        "The brake pipe bursts. Far from the front, the brake valve goes on feeding it.",
        given -> {
          double atM = given.number("at_m");
          return active -> brake.indirect().rupture(atM, active);
        },
        number("at_m", "How far behind the front", 0, Math.ceil(plant.train.lengthM()))
            .orElse("0"));
    brake
        .trackBrake()
        .ifPresent(
            track ->
                faults.add(
                    FaultKind.TRACK_BRAKE_LOSS,
                    "The track brake's magnets stay up.",
                    given -> track::fail));
    faults.add(
        FaultKind.COMPRESSOR_FAILURE,
        "The compressor delivers nothing.",
        given -> brake.reservoir()::failCompressor);
    List<List<AxleBrake>> bogies =
        plant.vehicle.bogieAxles().stream()
            .map(own -> own.stream().map(axles::get).toList())
            .toList();
    faults.add(
        FaultKind.ISOLATED_BOGIE,
        "A bogie's cylinders are shut off and vented.",
        given -> all(bogies.get(given.index("bogie")).stream().map(own -> own::isolate)),
        index("bogie", bogies.size()));
    faults.add(
        FaultKind.FADED_PADS,
        "Every pad on the vehicle loses friction.",
        given -> all(axles.stream().map(own -> Fault.scaling(own.pads(), remaining(given)))),
        lost("friction", 70, "30"));
    faults.add(
        FaultKind.DRAGGING_PARKING_BRAKE,
        "The spring brake does not release fully.",
        given -> Fault.scaling(brake.springRelease(), remaining(given)),
        number("percent", "Share of its force that stays", 1, 99).orElse("50"));
    faults.add(
        FaultKind.BCU_LOSS,
        "The BCU's outputs go dead: the direct brake releases and its life sign stops.",
        given ->
            active -> {
              watchdog.failBcu(active);
              brake.dropDirectBrake();
            });
  }

  private static FaultParameter lost(String what, double max, String byDefault) {
    return number("percent", "Share of the " + what + " lost", 1, max).orElse(byDefault);
  }

  private static double remaining(FaultCatalogue.Arguments given) {
    return 1 - given.number("percent") / 100;
  }

  private static Fault.Effect all(Stream<Fault.Effect> parts) {
    Fault.Effect[] effects = parts.toArray(Fault.Effect[]::new);
    return active -> {
      for (Fault.Effect effect : effects) {
        effect.set(active);
      }
    };
  }
}
