package io.railhil.bench.api;

import io.railhil.bcu.ReferenceBcu;
import io.railhil.bench.run.loop.ParallelRuns;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.study.accept.Findings;
import io.railhil.bench.study.accept.Limits;
import io.railhil.bench.study.accept.Matrix;
import io.railhil.bench.study.accept.Scope;
import io.railhil.bench.study.accept.Suite;
import io.railhil.bench.view.result.FolderLock;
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
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the acceptance suite against controllers written in Java. Drives run side by side, so each
 * gets controllers of its own. A seat that is not given any keeps the reference one.
 *
 * <pre>{@code
 * Acceptance.vehicle("korail-8200").bcu(MyBcu::new).run().assertPassed();
 * }</pre>
 */
public final class Acceptance {
  private final String vehicle;
  private Supplier<? extends Controller<TcuSensors, TcuCommand>> tcu = ReferenceTcu::new;
  private Supplier<? extends Controller<BcuSensors, BcuCommand>> bcu = ReferenceBcu::new;
  private boolean own;
  private Limits limits = Limits.DEFAULT;
  private Scope scope = Scope.WHOLE;
  private long seed = 1;
  private @Nullable Path out;
  private final Models models = new Models();

  private Acceptance(String vehicle) {
    this.vehicle = vehicle;
  }

  /** Takes a built-in vehicle's name, or the path of a vehicle file. */
  public static Acceptance vehicle(String nameOrFile) {
    return new Acceptance(Objects.requireNonNull(nameOrFile));
  }

  /** Takes the way to make a traction controller. Any thread may call it. */
  public Acceptance tcu(Supplier<? extends Controller<TcuSensors, TcuCommand>> maker) {
    tcu = Objects.requireNonNull(maker);
    models.remove(Role.TCU);
    own = true;
    return this;
  }

  /**
   * Takes a traction controller's FMU, or its unit file. It runs in a process of its own.
   *
   * @throws IllegalArgumentException with file, line and cause, if it is bad
   */
  public Acceptance tcu(Path model) {
    models.put(Role.TCU, model);
    return this;
  }

  /** Takes the way to make a brake controller. Any thread may call it. */
  public Acceptance bcu(Supplier<? extends Controller<BcuSensors, BcuCommand>> maker) {
    bcu = Objects.requireNonNull(maker);
    models.remove(Role.BCU);
    own = true;
    return this;
  }

  /**
   * Takes a brake controller's FMU, or its unit file. It runs in a process of its own.
   *
   * @throws IllegalArgumentException with file, line and cause, if it is bad
   */
  public Acceptance bcu(Path model) {
    models.put(Role.BCU, model);
    return this;
  }

  /** Replaces the seed of the drives, which is 1. */
  public Acceptance seed(long value) {
    seed = value;
    return this;
  }

  /**
   * Takes limits and waivers from a file.
   *
   * @throws IllegalArgumentException with file, line and cause, if it is bad
   */
  public Acceptance limits(Path file) {
    limits = ApiErrors.unchecked(() -> limits.withFile(file));
    return this;
  }

  /**
   * Judges only these requirements, which makes the result partial.
   *
   * @throws IllegalArgumentException if an id is unknown
   */
  public Acceptance only(String... ids) {
    scope = ApiErrors.unchecked(() -> scope.only("only", List.of(ids)));
    return this;
  }

  /** Runs only the short, directed drives, which makes the result partial. */
  public Acceptance quick() {
    scope = scope.quick();
    return this;
  }

  /** Has each run write what {@code railhil accept --out} does. Otherwise nothing is written. */
  public Acceptance out(Path folder) {
    out = Objects.requireNonNull(folder);
    return this;
  }

  /**
   * Runs the drives. A controller that throws makes the result inconclusive.
   *
   * @throws IllegalArgumentException if the vehicle is bad, or the output folder cannot be used
   * @throws UncheckedIOException if the results cannot be written
   */
  public AcceptanceResult run() {
    Path place = out;
    return models.during(
        seatModels -> {
          Consumer<Run> seat =
              run ->
                  seatModels.accept(
                      run.tcu(new InProcessLink<>(tcu.get())).bcu(new InProcessLink<>(bcu.get())));
          Path root = place == null ? Path.of("") : place;
          Suite suite = new Suite(vehicle, limits, seed, root, scope);
          Findings findings = new Findings(suite, root);
          if (place == null) {
            return result(
                findings,
                judge(suite, findings, seat, (index, run) -> run.execute(), new ArrayList<>()));
          }
          FolderLock lock = new FolderLock(place);
          try (lock) {
            return result(findings, recorded(suite, findings, seat, place));
          }
        });
  }

  private AcceptanceResult result(Findings findings, Matrix matrix) {
    return new AcceptanceResult(matrix, scope.partial(), findings.text(matrix));
  }

  private Matrix judge(
      Suite suite,
      Findings findings,
      Consumer<Run> seat,
      BiFunction<Integer, Run, RunResult> execution,
      List<RunResult> results) {
    IntFunction<RunResult> drive =
        index -> {
          Run run = findings.follow(index, new Run(suite.scenarios().get(index)));
          seat.accept(run);
          return execution.apply(index, run);
        };
    if (models.isEmpty()) {
      ParallelRuns.each(suite.scenarios(), drive, results::add);
    } else {
      IntStream.range(0, suite.scenarios().size()).mapToObj(drive).forEachOrdered(results::add);
    }
    Matrix matrix = findings.matrix(results);
    if (own || !models.isEmpty()) {
      findings.investigate(matrix, seat, out != null);
    }
    return matrix;
  }

  private Matrix recorded(Suite suite, Findings findings, Consumer<Run> seat, Path place)
      throws IOException {
    OutputFolder folder = new OutputFolder(place, suite.scenarios());
    try {
      folder.begin();
      findings.begin(folder.unfinished());
    } catch (IOException e) {
      findings.settle(findings.matrix(folder.abandon(e)));
      throw e;
    }
    List<RunResult> results = new ArrayList<>();
    Matrix matrix =
        judge(
            suite,
            findings,
            seat,
            (index, run) -> folder.record(index, run, suite.keeping(index), Run::execute),
            results);
    folder.conclude(results);
    findings.write(matrix);
    ApiErrors.requireWritten(results);
    return matrix;
  }
}
