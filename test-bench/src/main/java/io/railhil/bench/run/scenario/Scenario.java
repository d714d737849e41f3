package io.railhil.bench.run.scenario;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.text.Digests;
import io.railhil.bench.run.check.Check;
import io.railhil.bench.run.check.Condition;
import io.railhil.bench.run.check.Readings;
import io.railhil.bench.run.driver.Orders;
import io.railhil.bench.run.monitor.Monitors;
import io.railhil.plant.setup.PlantSetup;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A checked scenario. It is immutable, so any number of threads can run it.
 *
 * @param source the file it came from, as messages name it
 * @param driver the automatic driver's orders, or null if only events move the levers
 * @param steps the most steps a run takes
 * @param recordPeriod steps between two rows of the trace
 * @param checkPeriod steps between two looks at its conditions
 * @param initial lever positions before the first step
 * @param checks its own checks, and then those of its monitors
 * @param readings what its conditions read
 * @param recorded the signals that its trace and plots have beyond the usual ones
 * @param canonical the content of scenario, vehicle and route, for the hash
 */
public record Scenario(
    String source,
    String name,
    PlantSetup plant,
    @Nullable Orders driver,
    Clock clock,
    long steps,
    int recordPeriod,
    int checkPeriod,
    @Nullable Condition until,
    List<Action> initial,
    LeverLog levers,
    List<Event> events,
    List<Check> checks,
    Monitors monitors,
    Readings readings,
    List<String> recorded,
    String canonical,
    Origin origin) {
  /**
   * A scenario as it was written, and the folder that its paths are relative to, with notes on how
   * its tables were read.
   */
  public record Origin(Node root, Path baseDir, List<String> notes) {}

  static final int MAX_NOTES = 100;

  public Scenario {
    initial = List.copyOf(initial);
    events = List.copyOf(events);
    checks = List.copyOf(checks);
    recorded = List.copyOf(recorded);
  }

  /** Returns the same scenario with another seed. */
  public Scenario withSeed(long seed) {
    return with(plant.withSeed(seed), recorded);
  }

  /** Returns the same scenario with further signals recorded. */
  public Scenario recording(List<String> signals) {
    return with(plant, Stream.concat(recorded.stream(), signals.stream()).distinct().toList());
  }

  private Scenario with(PlantSetup setup, List<String> signals) {
    return new Scenario(
        source,
        name,
        setup,
        driver,
        clock,
        steps,
        recordPeriod,
        checkPeriod,
        until,
        initial,
        levers,
        events,
        checks,
        monitors,
        readings,
        signals,
        canonical,
        origin);
  }

  /** Returns what every report of it is to say. */
  public List<String> notes() {
    Stream<String> own =
        origin.root().find("notes").stream()
            .flatMap(list -> list.list(0, MAX_NOTES).stream())
            .map(Node::text);
    return Stream.concat(own, origin.notes().stream()).toList();
  }

  public boolean hasOwnChecks() {
    return checks.size() > monitors.checks().size();
  }

  /** Returns the signals that its conditions use. */
  public List<String> signals() {
    return readings.signals();
  }

  /** Returns the SHA-256 of the scenario, its vehicle, its route and the seed, in hexadecimal. */
  public String inputsHash() {
    return Digests.sha256(canonical + "\n" + plant.seed());
  }
}
