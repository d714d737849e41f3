package io.railhil.bench.study.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Lays two series over each other. They are compared at the rows of a measurement, or of the run
 * with the longer record period, so that nothing is guessed across the wider gaps.
 */
final class Overlay {
  /** A series, whose times count from {@code shiftS}. Its span has that added. */
  record Side(Series series, Span span, double shiftS) {
    static Side of(Path source, Series series) {
      return new Side(series, Span.of(source.toString(), series), 0);
    }

    Side shifted(double byS) {
      return new Side(series, span.shifted(byS), shiftS + byS);
    }

    boolean isRun() {
      return series instanceof Trace;
    }

    int[] columnsOf(List<String> signals) {
      return signals.stream().mapToInt(name -> series.signals().indexOf(name) + 1).toArray();
    }
  }

  private final Side a;
  private final Side b;
  private final double askedFromS;
  private final double askedToS;
  final double fromS;
  final double toS;
  final boolean atRowsOfA;

  /** Takes the window that the user asked for, whose ends may be infinite. */
  Overlay(Side a, Side b, double askedFromS, double askedToS) {
    this.a = a;
    this.b = b;
    this.askedFromS = askedFromS;
    this.askedToS = askedToS;
    fromS = Math.max(askedFromS, Math.max(a.span().fromS(), b.span().fromS()));
    toS = Math.min(askedToS, Math.min(a.span().toS(), b.span().toS()));
    atRowsOfA = !a.isRun() || (b.isRun() && a.span().meanPeriodS() > b.span().meanPeriodS());
  }

  /**
   * Returns the spans, if part of a measurement, of either of two runs or of the window is left
   * out.
   */
  Optional<String> shortfall() {
    Span first = a.isRun() && !b.isRun() ? b.span() : a.span();
    Span second = b.isRun() && !a.isRun() ? a.span() : b.span();
    double wantedFromS =
        Double.isFinite(askedFromS) ? askedFromS : Math.min(first.fromS(), second.fromS());
    double wantedToS = Double.isFinite(askedToS) ? askedToS : Math.max(first.toS(), second.toS());
    return fromS > wantedFromS + Interpolation.SAME_S || toS < wantedToS - Interpolation.SAME_S
        ? Optional.of(spans())
        : Optional.empty();
  }

  String spans() {
    return "A covers " + a.span().describe() + " and B " + b.span().describe();
  }

  List<SignalErrors> compare(List<String> signals) {
    Side sampled = atRowsOfA ? a : b;
    Side other = atRowsOfA ? b : a;
    int[] own = sampled.columnsOf(signals);
    int[] theirs = other.columnsOf(signals);
    List<SignalErrors> errors =
        signals.stream().map(name -> new SignalErrors(name, fromS, toS)).toList();
    try (Series.Rows rows = sampled.series().rows();
        Interpolation between = new Interpolation(other.series())) {
      for (double[] row = rows.next(); row != null; row = rows.next()) {
        double timeS = row[0] + sampled.shiftS();
        if (timeS < fromS - Interpolation.SAME_S || timeS > toS + Interpolation.SAME_S) {
          continue;
        }
        between.moveTo(timeS - other.shiftS());
        for (int i = 0; i < own.length; i++) {
          double given = row[own[i]];
          double read = between.value(theirs[i]);
          if (!Double.isNaN(given)) {
            errors.get(i).add(timeS, atRowsOfA ? given : read, atRowsOfA ? read : given);
          }
        }
      }
    }
    return errors;
  }
}
