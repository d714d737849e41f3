package io.railhil.bench.view.worksheet;

import java.util.ArrayList;
import java.util.List;

/** A calculation's result with its working, for a terminal, JSON or a page. */
public final class Worksheet {
  /**
   * One result.
   *
   * @param key its name in JSON, which carries its unit
   * @param value a number, a text or a truth value
   */
  public record Value(String key, String label, Object value, String unit, String working) {}

  /** A table's column. */
  public record Column(String key, String label) {}

  /** How a table is shown, other than in JSON. A plot has the first column along it. */
  public enum Look {
    TABLE,
    TABLE_AND_PLOT,
    PLOT
  }

  /** Rows of numbers and texts. */
  public record Table(
      String key, String title, Look look, List<Column> columns, List<List<Object>> rows) {
    /** Adds a row with a cell for each column. */
    public void add(Object... cells) {
      rows.add(List.of(cells));
    }
  }

  private final String title;
  private final String failureLabel;
  private final List<Value> values = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  public Worksheet(String title) {
    this(title, "No valid result");
  }

  /** Makes a worksheet whose failures are printed after these words. */
  public Worksheet(String title, String failureLabel) {
    this.title = title;
    this.failureLabel = failureLabel;
  }

  String failureLabel() {
    return failureLabel;
  }

  public void value(String key, String label, Object value, String unit, String working) {
    values.add(new Value(key, label, value, unit, working));
  }

  /** Adds an empty table, given each column's key and then its label. */
  public Table table(String key, String heading, Look look, String... keysAndLabels) {
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < keysAndLabels.length; i += 2) {
      columns.add(new Column(keysAndLabels[i], keysAndLabels[i + 1]));
    }
    Table table = new Table(key, heading, look, columns, new ArrayList<>());
    tables.add(table);
    return table;
  }

  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Says why there is no valid result. The command then exits with 1. */
  public void fail(String reason) {
    failures.add(reason);
  }

  public String title() {
    return title;
  }

  public List<Value> values() {
    return List.copyOf(values);
  }

  public List<Table> tables() {
    return List.copyOf(tables);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<String> failures() {
    return List.copyOf(failures);
  }
}
