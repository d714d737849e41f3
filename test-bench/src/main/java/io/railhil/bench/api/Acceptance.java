package io.railhil.bench.api;

import io.railhil.bcu.ReferenceBcu;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.Seating;
import io.railhil.bench.run.monitor.Limits;
import io.railhil.bench.study.accept.AcceptanceRun;
import io.railhil.bench.study.accept.Matrix;
import io.railhil.bench.study.accept.Scope;
import io.railhil.bench.study.accept.Suite;
import io.railhil.bench.study.accept.Terms;
import io.railhil.bench.view.result.Keeping;
import io.railhil.bridge.InProcessLink;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Controller;
import io.railhil.proto.Role;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.tcu.ReferenceTcu;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the acceptance suite against controllers written in Java. Scenarios run side by side, so
 * each gets controllers of its own. A seat that is not given any keeps the reference one.
 *
 * <pre>{@code
 * Acceptance.vehicle("korail-8200").bcu(MyBcu::new).run().assertPassed();
 * }</pre>
 */
public final class Acceptance {
  private final String vehicle;
  private Supplier<? extends Controller<TcuSensors, TcuCommand>> tcu = ReferenceTcu::new;
  private Supplier<? extends Controller<BcuSensors, BcuCommand>> bcu = ReferenceBcu::new;
  private final Set<String> ownSeats = new HashSet<>();
  private Limits limits = Limits.DEFAULT;
  private Scope scope = Scope.WHOLE;
  private long seed = 1;
  private double exploreHours;
  private boolean traces = true;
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
    ownSeats.add(Role.TCU.id());
    return this;
  }

  /**
   * Takes a traction controller's FMU, or its unit file. It runs in a process of its own.
   *
   * @throws IllegalArgumentException with file, line and cause, if it is bad
   */
  public Acceptance tcu(Path model) {
    models.put(Role.TCU, model);
    ownSeats.add(Role.TCU.id());
    return this;
  }

  /** Takes the way to make a brake controller. Any thread may call it. */
  public Acceptance bcu(Supplier<? extends Controller<BcuSensors, BcuCommand>> maker) {
    bcu = Objects.requireNonNull(maker);
    models.remove(Role.BCU);
    ownSeats.add(Role.BCU.id());
    return this;
  }

  /**
   * Takes a brake controller's FMU, or its unit file. It runs in a process of its own.
   *
   * @throws IllegalArgumentException with file, line and cause, if it is bad
   */
  public Acceptance bcu(Path model) {
    models.put(Role.BCU, model);
    ownSeats.add(Role.BCU.id());
    return this;
  }

  /** Replaces the seed of the scenarios, which is 1. */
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

  /** Runs only the short, directed scenarios, which makes the result partial. */
  public Acceptance quick() {
    scope = scope.quick();
    return this;
  }

  /** Drives generated scenarios after the suite, for up to 1,000 simulated hours. */
  public Acceptance explore(double hours) {
    exploreHours = hours;
    return this;
  }

  /** Leaves traces and recordings out of what {@link #out} writes. */
  public Acceptance noTraces() {
    traces = false;
    return this;
  }

  /** Has each run write what {@code railhil accept --out} does. Otherwise nothing is written. */
  public Acceptance out(Path folder) {
    out = Objects.requireNonNull(folder);
    return this;
  }

  /**
   * Runs the scenarios. A controller that throws makes the result inconclusive.
   *
   * @throws IllegalArgumentException if the vehicle or the time to explore is bad, or the output
   *     folder cannot be used
   * @throws UncheckedIOException if the results cannot be written
   */
  public AcceptanceResult run() {
    Path place = out;
    return models.during(
        seatModels -> {
          Suite suite =
              new Suite(vehicle, limits, seed, place == null ? Path.of("") : place, scope);
          AcceptanceRun run =
              new AcceptanceRun(suite, Terms.lockstep(ownSeats)).exploring("explore", exploreHours);
          if (place != null) {
            run.writingTo(place, usual -> traces ? usual : Keeping.NOTHING);
          }
          Matrix matrix = run.execute(seating(seatModels));
          ApiErrors.requireWritten(matrix.results);
          return new AcceptanceResult(matrix);
        });
  }

  private Seating seating(Consumer<Run> seatModels) {
    return new Seating() {
      @Override
      public void fill(Run run) {
        seatModels.accept(
            run.tcu(new InProcessLink<>(tcu.get())).bcu(new InProcessLink<>(bcu.get())));
      }

      @Override
      public boolean sideBySide() {
        return models.isEmpty();
      }
    };
  }
}
