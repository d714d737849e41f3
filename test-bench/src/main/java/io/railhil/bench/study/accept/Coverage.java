package io.railhil.bench.study.accept;

import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.plant.vehicle.Units;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures for how long one run judges each requirement in each band, and keeps its speeds. */
@SuppressWarnings("EnumOrdinal") // Ordinals index arrays that are never stored.
public final class Coverage implements Run.Observer {
  private static final double SPEED_EVERY_S = 0.1;

  private final double[][] judgedS = new double[Requirement.values().length][Band.values().length];
  private final int[] requirementOf;
  private final DoubleSupplier[] margins;
  private final DoubleSupplier[] levers;
  private final DoubleSupplier speedKmh;
  private final DoubleSupplier reverser;
  private final float[] speedsKmh;
  private final double topKmh;
  private final int period;
  private final double periodS;
  private long step;

  /** Follows a run of the suite that has not begun. */
  public Coverage(Run run, Scenario scenario) {
    requirementOf =
        scenario.checks().stream()
            .mapToInt(check -> Requirement.of(check.name()).ordinal())
            .toArray();
    margins =
        IntStream.range(0, requirementOf.length)
            .mapToObj(run::margin)
            .toArray(DoubleSupplier[]::new);
    levers =
        Stream.of("throttle", "brake", "dynamic_brake", "indirect_brake", "emergency")
            .map(lever -> run.value("driver." + lever))
            .toArray(DoubleSupplier[]::new);
    speedKmh = run.value("train.speed_kmh");
    reverser = run.value("driver.direction");
    topKmh = scenario.plant().vehicle().maxSpeedMps() * Units.KMH_PER_MPS;
    period = scenario.checkPeriod();
    periodS = scenario.clock().timeS(period);
    speedsKmh = new float[place(scenario.clock().timeS(scenario.steps())) + 1];
    run.observe(this);
  }

  private static int place(double timeS) {
    return (int) Math.ceil(timeS / SPEED_EVERY_S - 1e-6);
  }

  @Override
  public void observe(double timeS) {
    if (step++ % period != 0) {
      return;
    }
    double kmh = speedKmh.getAsDouble();
    speedsKmh[place(timeS)] = (float) kmh;
    double demand = 0;
    for (DoubleSupplier lever : levers) {
      demand = Math.max(demand, lever.getAsDouble());
    }
    int speed = Band.ofSpeed(kmh / topKmh).ordinal();
    int direction =
        ((kmh == 0 ? reverser.getAsDouble() : kmh) < 0 ? Band.BACKWARD : Band.FORWARD).ordinal();
    int lever = Band.ofDemand(demand).ordinal();
    int counted = -1;
    for (int i = 0; i < margins.length; i++) {
      // A requirement's monitors stand together, and count as one.
      if (requirementOf[i] != counted && !Double.isNaN(margins[i].getAsDouble())) {
        counted = requirementOf[i];
        judgedS[counted][speed] += periodS;
        judgedS[counted][direction] += periodS;
        judgedS[counted][lever] += periodS;
      }
    }
  }

  double judgedS(Requirement requirement, Band band) {
    return judgedS[requirement.ordinal()][band.ordinal()];
  }

  /** Returns the speed just before a time that the run has reached. */
  double speedKmh(double timeS) {
    return speedsKmh[place(timeS)];
  }
}
