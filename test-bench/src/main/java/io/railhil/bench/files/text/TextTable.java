package io.railhil.bench.files.text;

import io.railhil.bench.files.input.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of text under a heading. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  public TextTable(String... heading) {
    rows.add(List.of(heading));
  }

  /** Adds a row with a cell for each column. */
  public TextTable row(String... cells) {
    rows.add(Arrays.stream(cells).map(Suggestions::printable).toList());
    return this;
  }

  /** Returns the heading, then each row. */
  public List<List<String>> rows() {
    return List.copyOf(rows);
  }

  /** Returns indented lines with the columns aligned. */
  public String plain() {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(widths, i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0));
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append("  ").append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length()));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  public String markdown() {
    List<String> lines = new ArrayList<>();
    rows.forEach(row -> lines.add("| " + String.join(" | ", row) + " |"));
    lines.add(1, "|" + "---|".repeat(rows.get(0).size()));
    return String.join("\n", lines) + "\n";
  }
}
