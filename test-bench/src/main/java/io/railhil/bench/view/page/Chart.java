package io.railhil.bench.view.page;

import java.util.ArrayList;
import java.util.List;

/** One plot. Plots with the same label along them zoom together. */
public final class Chart {
  /** How a series is drawn. */
  public enum Style {
    LINE,
    DASHED,
    /**
     * Filled down to zero. A later one covers an earlier, which stacks them if totals come first.
     */
    AREA,
    /** A line whose parts below zero are shaded. */
    MARGIN,
    DOTS,
    CROSSES
  }

  final String id;
  final String title;
  final String along;
  final double[] x;
  final List<String> labels = new ArrayList<>();
  final List<Style> styles = new ArrayList<>();
  final List<double[]> values = new ArrayList<>();

  /** Takes the rising values along it. Plots that share one array store it once. */
  public Chart(String id, String title, String along, double[] x) {
    this.id = id;
    this.title = title;
    this.along = along;
    this.x = x;
  }

  /** Adds a value for each place along it; NaN where there is none. */
  public Chart add(String label, Style style, double[] y) {
    labels.add(label);
    styles.add(style);
    values.add(y);
    return this;
  }
}
