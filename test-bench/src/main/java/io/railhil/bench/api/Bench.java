package io.railhil.bench.api;

import io.railhil.bcu.ReferenceBcu;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.view.result.FolderLock;
import io.railhil.bench.view.result.Keeping;
import io.railhil.bench.view.result.OutputFolder;
import io.railhil.bridge.InProcessLink;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Controller;
import io.railhil.proto.Role;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.tcu.ReferenceTcu;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs a scenario file against controllers written in Java, in lockstep on the caller's thread. A
 * seat that is not given a controller keeps the reference one.
 *
 * <pre>{@code
 * Result result = Bench.scenario(Path.of("stop.yaml")).bcu(new MyBcu()).run();
 * result.assertPassed();
 * }</pre>
 */
public final class Bench {
  private Scenario scenario;
  private Controller<TcuSensors, TcuCommand> tcu = new ReferenceTcu();
  private Controller<BcuSensors, BcuCommand> bcu = new ReferenceBcu();
  private boolean strict;
  private @Nullable Path out;
  private final Models models = new Models();

  private Bench(Scenario scenario) {
    this.scenario = scenario;
  }

  /**
   * Reads a scenario, with the vehicle and route it names.
   *
   * @throws IllegalArgumentException with file, line and cause, if an input is bad
   */
  public static Bench scenario(Path file) {
    return new Bench(ApiErrors.unchecked(() -> Scenarios.load(file)));
  }

  /** Puts a traction controller in the loop. */
  public Bench tcu(Controller<TcuSensors, TcuCommand> controller) {
    tcu = Objects.requireNonNull(controller);
    models.remove(Role.TCU);
    return this;
  }

  /**
   * Takes a traction controller's FMU, or its unit file. It runs in a process of its own.
   *
   * @throws IllegalArgumentException with file, line and cause, if it is bad
   */
  public Bench tcu(Path model) {
    models.put(Role.TCU, model);
    return this;
  }

  /** Puts a brake controller in the loop. */
  public Bench bcu(Controller<BcuSensors, BcuCommand> controller) {
    bcu = Objects.requireNonNull(controller);
    models.remove(Role.BCU);
    return this;
  }

  /**
   * Takes a brake controller's FMU, or its unit file. It runs in a process of its own.
   *
   * @throws IllegalArgumentException with file, line and cause, if it is bad
   */
  public Bench bcu(Path model) {
    models.put(Role.BCU, model);
    return this;
  }

  /** Replaces the scenario's seed. */
  public Bench seed(long seed) {
    scenario = scenario.withSeed(seed);
    return this;
  }

  /** Makes a run that has {@link Result#doubts} inconclusive. */
  public Bench strict() {
    strict = true;
    return this;
  }

  /** Has each run write what {@code railhil run --out} does. Otherwise nothing is written. */
  public Bench out(Path folder) {
    out = Objects.requireNonNull(folder);
    return this;
  }

  /**
   * Runs from the start. A controller that throws makes the result inconclusive.
   *
   * @throws IllegalArgumentException if the output folder is no place for results, or another run
   *     is writing there
   * @throws UncheckedIOException if the results cannot be written
   */
  public Result run() {
    Run run =
        new Run(scenario)
            .strict(strict)
            .tcu(new InProcessLink<>(tcu))
            .bcu(new InProcessLink<>(bcu));
    Path place = out;
    return models.during(
        seat -> {
          seat.accept(run);
          if (place == null) {
            return new Result(run.execute());
          }
          FolderLock lock = new FolderLock(place);
          try (lock) {
            return new Result(recorded(run, place));
          }
        });
  }

  private RunResult recorded(Run run, Path place) throws IOException {
    OutputFolder folder = new OutputFolder(place, List.of(scenario));
    folder.begin();
    RunResult result = folder.record(0, run, Keeping.PLAIN, Run::execute);
    folder.conclude(List.of(result));
    ApiErrors.requireWritten(List.of(result));
    return result;
  }
}
