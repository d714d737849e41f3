package io.railhil.bench.api;

import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Evidence;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.view.result.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What a run found. */
public final class Result {
  /** The judgement of a run or a check. */
  public enum Verdict {
    PASS,
    FAIL,
    /** It could not be judged, which never counts as a pass. */
    INCONCLUSIVE
  }

  /**
   * One check. Its numbers are those of the step that decided it: the worst of an {@code always},
   * the best of an {@code eventually}. They are NaN if it judged no step.
   */
  public static final class Check {
    private final CheckResult found;

    private Check(CheckResult found) {
      this.found = found;
    }

    public String name() {
      return found.name();
    }

    public Verdict verdict() {
      return Verdict.valueOf(found.verdict().name());
    }

    /** Returns how far the value is inside (positive) or outside the limit, in its own unit. */
    public double margin() {
      return number(Evidence::margin);
    }

    public double value() {
      return number(Evidence::value);
    }

    public double limit() {
      return number(Evidence::limit);
    }

    public double timeS() {
      return number(Evidence::timeS);
    }

    private double number(Function<Evidence, Double> part) {
      return found.evidence().map(part).orElse(Double.NaN);
    }

    /** Returns the verdict and its reason, in words that may change. */
    @Override
    public String toString() {
      return verdict() + "  " + name() + ": " + Summary.explain(found);
    }
  }

  private final RunResult run;

  Result(RunResult run) {
    this.run = run;
  }

  /** A run passes only if it reached its end, nothing went wrong and every check passed. */
  public Verdict verdict() {
    return Verdict.valueOf(run.verdict().name());
  }

  /** Returns the checks in the scenario's order, less optional ones that did not apply. */
  public List<Check> checks() {
    return run.applied().stream().map(Check::new).toList();
  }

  /**
   * Returns the check of this name.
   *
   * @throws IllegalArgumentException if the scenario has none
   */
  public Check check(String name) {
    List<String> names = checks().stream().map(Check::name).toList();
    if (!names.contains(name)) {
      throw new IllegalArgumentException("no check \"" + name + "\" among " + names);
    }
    return checks().get(names.indexOf(name));
  }

  /** Returns what, apart from the checks, kept the run from passing. */
  public List<String> problems() {
    return List.copyOf(run.problems());
  }

  /**
   * Returns the ways in which the run may not have tested what was meant, in words that may change.
   */
  public List<String> doubts() {
    return List.copyOf(run.doubts());
  }

  /** Throws an {@link AssertionError} that says why, unless the run passed. */
  public void assertPassed() {
    if (verdict() != Verdict.PASS) {
      throw new AssertionError(toString());
    }
  }

  /** Returns the verdict, the checks and the problems, in words that may change. */
  @Override
  public String toString() {
    List<String> lines = new ArrayList<>(List.of(verdict() + "  " + run.scenario().name()));
    checks().forEach(check -> lines.add(check.toString()));
    lines.addAll(problems());
    doubts().forEach(doubt -> lines.add("doubt: " + doubt));
    return String.join("\n  ", lines);
  }
}
