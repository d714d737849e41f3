package io.railhil.bench.api;

import io.railhil.bench.files.unit.Unit;
import io.railhil.bench.files.unit.UnitFiles;
import io.railhil.bench.run.link.LinkPlan;
import io.railhil.bench.run.link.Links;
import io.railhil.bench.run.loop.Run;
import io.railhil.bridge.LinkException;
import io.railhil.bridge.remote.Timeouts;
import io.railhil.proto.Role;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The FMUs that a caller has put in the seats. */
final class Models {
  private static final Timeouts TIMEOUTS =
      new Timeouts(Duration.ofSeconds(30), Duration.ofSeconds(5));

  private final Map<Role<?, ?>, Unit> units = new HashMap<>();

  /** Work with what puts the FMUs into a run. */
  interface Work<T> {
    T with(Consumer<Run> seat) throws IOException;
  }

  void put(Role<?, ?> role, Path file) {
    Unit unit = ApiErrors.unchecked(() -> UnitFiles.load(file, role));
    if (unit.connection() instanceof Unit.OnBus) {
      throw new IllegalArgumentException(
          file + ": a unit on a bus needs real time, which only the railhil command has");
    }
    units.put(role, unit);
  }

  void remove(Role<?, ?> role) {
    units.remove(role);
  }

  boolean isEmpty() {
    return units.isEmpty();
  }

  /** Does work for which each FMU has a process. Its runs must come one after another. */
  <T> T during(Work<T> work) {
    return ApiErrors.unchecked(
        () -> {
          try (Links links =
              LinkPlan.of(units, TIMEOUTS).open(new PrintWriter(Writer.nullWriter()))) {
            return work.with(
                run -> {
                  if (units.containsKey(Role.TCU)) {
                    run.tcu(links.tcu());
                  }
                  if (units.containsKey(Role.BCU)) {
                    run.bcu(links.bcu());
                  }
                });
          } catch (LinkException e) {
            throw new IOException(e.getMessage(), e);
          }
        });
  }
}
