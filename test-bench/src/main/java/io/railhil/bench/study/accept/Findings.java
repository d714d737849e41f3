package io.railhil.bench.study.accept;

import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Follows one pass through a suite, and makes its matrix and its files. */
public final class Findings {
  private static final String EXCERPTS = "acceptance-failures";

  /** Each may take several runs of the user's controllers, in real time too. */
  private static final int MOST_EXCERPTS = 5;

  private final Suite suite;
  private final Map<Integer, Coverage> coverage = new ConcurrentHashMap<>();
  private final Map<Requirement, FollowUp> followUps = new EnumMap<>(Requirement.class);
  private final Map<Path, String> excerpts = new LinkedHashMap<>();
  private final Path out;

  /** Takes the folder that files would go to. */
  public Findings(Suite suite, Path out) {
    this.suite = suite;
    this.out = out;
  }

  /** Measures the coverage of a drive that is about to run. Any thread may call it. */
  public Run follow(int drive, Run run) {
    coverage.put(drive, new Coverage(run, suite.scenarios().get(drive)));
    return run;
  }

  /** Takes the results in the order of the drives. */
  public Matrix matrix(List<RunResult> results) {
    return new Matrix(suite, results, coverage.values());
  }

  /**
   * Looks into each failure of controllers other than the reference ones.
   *
   * @param seat puts those controllers into a run
   * @param cutting whether excerpts are wanted, which only a run that writes files has a use for
   */
  public void investigate(Matrix matrix, Consumer<Run> seat, boolean cutting) {
    List<String> stems = suite.scenarios().stream().map(Suite::stem).toList();
    Map<Integer, Matrix> references = new HashMap<>();
    int tried = 0;
    for (Matrix.Row row : matrix.rows) {
      if (row.outcome() != Matrix.Outcome.FAIL || Thread.currentThread().isInterrupted()) {
        continue;
      }
      Matrix.Cell worst = row.worst().orElseThrow();
      int drive = stems.indexOf(worst.scenario());
      Optional<Verdict> reference =
          references
              .computeIfAbsent(drive, this::withReference)
              .row(row.requirement())
              .worst()
              .map(Matrix.Cell::verdict);
      boolean onlyLong =
          row.cells().stream()
              .filter(cell -> cell.verdict() == Verdict.FAIL)
              .allMatch(
                  cell -> suite.draft(stems.indexOf(cell.scenario())).timeS() > Suite.LONG_DRIVE_S);
      Optional<Path> excerpt =
          cutting && onlyLong && tried++ < MOST_EXCERPTS
              ? excerpt(row.requirement(), worst, drive, seat)
              : Optional.empty();
      followUps.put(row.requirement(), new FollowUp(reference, excerpt));
    }
  }

  private Matrix withReference(int drive) {
    return new Matrix(suite, List.of(new Run(suite.scenarios().get(drive)).execute()), List.of());
  }

  private Optional<Path> excerpt(
      Requirement broken, Matrix.Cell cell, int drive, Consumer<Run> seat) {
    Path file = out.resolve(EXCERPTS).resolve(broken.id().toLowerCase(Locale.ROOT) + ".yaml");
    Optional<String> text =
        cell.evidence()
            .flatMap(
                at ->
                    Excerpts.cut(
                        suite,
                        drive,
                        Objects.requireNonNull(coverage.get(drive)),
                        broken,
                        at.timeS(),
                        seat));
    text.ifPresent(found -> excerpts.put(file, found));
    return text.map(found -> file);
  }

  /** Writes the scenarios, and a verdict that stands until they have run. */
  public void begin(List<RunResult> unfinished) throws IOException {
    MatrixJson.reserve(matrix(unfinished), out);
    suite.write();
    MarkedFiles.replace(out.resolve(EXCERPTS), Map.of());
  }

  /** Writes only the verdict. */
  public void settle(Matrix matrix) throws IOException {
    MatrixJson.write(matrix, followUps, out);
  }

  /** Writes the verdict, the page and the excerpts. */
  public void write(Matrix matrix) throws IOException {
    settle(matrix);
    MarkedFiles.replace(out.resolve(EXCERPTS), excerpts);
    MatrixPage.write(matrix, followUps, out);
  }

  /** Returns the matrix for the terminal, with a last line that sums it up. */
  public String text(Matrix matrix) {
    return MatrixText.of(matrix, followUps);
  }
}
