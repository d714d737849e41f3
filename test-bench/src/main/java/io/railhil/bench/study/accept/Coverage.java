package io.railhil.bench.study.accept;

import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.loop.Stall;
import io.railhil.bench.run.monitor.Band;
import io.railhil.bench.run.monitor.Requirement;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.plant.vehicle.Units;
import io.railhil.plant.vehicle.Wheels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Follows one run. It measures for how long each requirement is judged in each band, and what each
 * stall keeps from being judged.
 */
final class Coverage implements Run.Observer {
  private static final double SPEED_EVERY_S = 0.1;

  final BandTimes judged = new BandTimes();
  private final Map<Integer, BandTimes> spared = new HashMap<>();
  private final Run run;
  private final Requirement[] requirementOf;
  private final DoubleSupplier[] margins;
  private final DoubleSupplier[] levers;
  private final DoubleSupplier speedKmh;
  private final DoubleSupplier reverser;
  private final DoubleSupplier slipKmh;
  private final float[] speedsKmh;
  private final float[] slipsKmh;
  private final double topKmh;
  private final int period;
  private final double periodS;
  private long step;

  /** Follows a run of the suite that has not begun. */
  Coverage(Run run, Scenario scenario) {
    this.run = run;
    requirementOf =
        scenario.checks().stream()
            .map(check -> Requirement.of(check.name()))
            .toArray(Requirement[]::new);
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
    slipsKmh = new float[speedsKmh.length];
    slipKmh =
        scenario.plant().vehicle().gear() instanceof Wheels ? run.value("wheel.slip_kmh") : () -> 0;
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
    slipsKmh[place(timeS)] = (float) slipKmh.getAsDouble();
    double demand = 0;
    for (DoubleSupplier lever : levers) {
      demand = Math.max(demand, lever.getAsDouble());
    }
    Band speed = Band.ofSpeed(kmh / topKmh);
    Band direction = (kmh == 0 ? reverser.getAsDouble() : kmh) < 0 ? Band.BACKWARD : Band.FORWARD;
    Band lever = Band.ofDemand(demand);
    int stall = run.sparedBy();
    BandTimes times = stall < 0 ? judged : spared.computeIfAbsent(stall, first -> new BandTimes());
    Requirement counted = null;
    for (int i = 0; i < margins.length; i++) {
      // A requirement's monitors stand together, and count as one.
      if (requirementOf[i] != counted && !Double.isNaN(margins[i].getAsDouble())) {
        counted = requirementOf[i];
        times.add(counted, speed, periodS);
        times.add(counted, direction, periodS);
        times.add(counted, lever, periodS);
      }
    }
  }

  /**
   * Returns the stalls that have left the scenario's purpose untested. In the seconds of such a
   * stall a monitor was broken, a controller fell silent, an event fired, or a requirement applied
   * in a band that the rest of the run does not cover.
   */
  List<Gap> gaps(RunResult result) {
    List<Stall> stalls = result.links().schedule().stalls();
    List<Gap> gaps = new ArrayList<>();
    for (int i = 0; i < stalls.size(); i++) {
      Stall stall = stalls.get(i);
      BandTimes hidden = spared.getOrDefault(i, new BandTimes());
      boolean eventful =
          result.events().stream()
              .flatMapToDouble(event -> event.timeS().stream())
              .anyMatch(timeS -> timeS >= stall.atS() && timeS <= stall.untilS());
      if (stall.upset() || eventful || hidden.reachesBeyond(judged)) {
        gaps.add(new Gap(stall.atS(), stall.untilS(), hidden.requirements()));
      }
    }
    return gaps;
  }

  /** Returns the speed just before a time that the run has reached. */
  double speedKmh(double timeS) {
    return speedsKmh[place(timeS)];
  }

  /** Returns the largest slip or slide likewise. */
  double slipKmh(double timeS) {
    return slipsKmh[place(timeS)];
  }
}
