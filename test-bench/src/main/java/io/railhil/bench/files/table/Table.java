package io.railhil.bench.files.table;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.input.TextFiles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads CSV as people and spreadsheets save it. Each row becomes a map from the columns' keys to
 * the cells that are not empty, with numbers in the unit of the key.
 */
public final class Table implements TableHead {
  private static final int MAX_ROWS = 10_000;
  private static final Pattern EXTENSION = Pattern.compile("(?is).*\\.(csv|tsv|txt)");
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(grand|sub)?totals?|sum|mean|average|avg|median|min|max|stdev|sd|summe|mittelwert|평균|합계");
  private static final Pattern KILOMETRE_POST =
      Pattern.compile("(?i)(?:km? ?)?(\\d{1,5}) ?\\+ ?(\\d{3}(?:[.,]\\d{1,3})?)");
  private static final Pattern RATIO =
      Pattern.compile("(?i)([-−+]?)1 ?(?::|/|in) ?([1-9][\\d.,]{0,12})");
  private static final Pattern DIGIT = Pattern.compile("\\p{Nd}");
  private static final Pattern CELL_UNIT = Pattern.compile("(.*\\d) ?([%‰]|\\p{L}[\\p{L}/]*)");

  private final String source;
  private final Header header;
  private final Numerals numerals;
  private final List<CsvRow> rows = new ArrayList<>();
  private final Map<Integer, BigDecimal> sizes = new HashMap<>();

  private Table(String source, Header header) {
    this.source = source;
    this.header = header;
    numerals = new Numerals(header.separator() == ',');
  }

  /** Returns true if a file's name says that it is a table. */
  public static boolean isNamedBy(Path file) {
    return EXTENSION.matcher(file.toString()).matches();
  }

  /** Returns a file's rows as a list, which has at least one. */
  public static Node read(Path file, List<Column> columns) {
    return parse(file.toString(), TextFiles.read(file), columns);
  }

  /** Reads likewise, but passes over a column that is like none of those wanted, with a note. */
  public static Node read(Path file, List<Column> columns, Consumer<String> notes) {
    Table table = open(file.toString(), TextFiles.read(file), columns, false);
    List<String> unknown = table.header.unknown();
    if (!unknown.isEmpty()) {
      notes.accept(
          "In "
              + file
              + ", these columns were passed over: "
              + unknown.stream().map(Suggestions::quote).collect(Collectors.joining(", "))
              + ".");
    }
    return table.nodes();
  }

  /** Returns how many of these columns a file's header names, which is 0 if it has no header. */
  public static int columnsNamed(Path file, List<Column> columns) {
    String text = TextFiles.read(file);
    try {
      return Header.find(file.toString(), text, columns).columns().size();
    } catch (InputException e) {
      return 0;
    }
  }

  static Node parse(String source, String text, List<Column> columns) {
    return open(source, text, columns, true).nodes();
  }

  /** Finds the header and the first rows in the beginning of a file, which may be cut anywhere. */
  public static TableHead beginning(String source, String text, List<Column> columns) {
    Header header = Header.find(source, text, columns);
    header.check(source, columns, false);
    Table table = new Table(source, header);
    CsvRow.splitWholeRows(source, text, header.separator(), table::take)
        .ifPresent(
            line -> {
              if (table.rows.isEmpty()) {
                throw new InputException(source, line, CsvRow.UNCLOSED);
              }
            });
    return table;
  }

  /** Finds the header, and the rows under it. */
  private static Table open(String source, String text, List<Column> columns, boolean strict) {
    Header header = Header.find(source, text, columns);
    header.check(source, columns, strict);
    Table table = new Table(source, header);
    CsvRow.split(source, text, header.separator(), table::take);
    return table;
  }

  private Node nodes() {
    readUnits(Map.of());
    for (CsvRow row : rows) {
      checkShape(row);
      survey(row);
    }
    return Node.ofList(place(header.row(), "the table"), rows.stream().map(this::node).toList());
  }

  @Override
  public Header header() {
    return header;
  }

  @Override
  public List<CsvRow> rows() {
    return Collections.unmodifiableList(rows);
  }

  @Override
  public BigDecimal size(int index) {
    return Objects.requireNonNull(sizes.get(index));
  }

  @Override
  public char decimalSign() {
    return numerals.decimalSign();
  }

  @Override
  public void survey(CsvRow row) {
    sizes.keySet().stream()
        .filter(i -> !row.cell(i).isEmpty())
        .forEach(i -> numerals.survey(numeral(row, i)));
  }

  @Override
  public BigDecimal number(CsvRow row, int index) {
    BigDecimal size = size(index);
    Quantity quantity = Objects.requireNonNull(header.columns().get(index)).quantity();
    Matcher post = KILOMETRE_POST.matcher(row.cell(index));
    if (quantity == Quantity.METRES
        && (size.doubleValue() == 1 || size.doubleValue() == 1000)
        && post.matches()) {
      return new BigDecimal(post.group(1) + post.group(2).replace(',', '.'))
          .divide(size, MathContext.DECIMAL128);
    }
    Matcher ratio = RATIO.matcher(row.cell(index));
    if (quantity == Quantity.PERMILLE && ratio.matches()) {
      BigDecimal run =
          numerals.read(
              Node.ofValue(place(row, header.name(index)), ratio.group(2)), header.name(index));
      return BigDecimal.valueOf(ratio.group(1).matches("[-−]") ? -1000 : 1000)
          .divide(run.multiply(size), MathContext.DECIMAL128);
    }
    return numerals.read(numeral(row, index), header.name(index));
  }

  private boolean take(CsvRow row) {
    if (row.line() > header.row().line() && !row.isComment()) {
      rows.add(row);
    }
    if (rows.size() > MAX_ROWS) {
      throw error(row, "more than the limit of " + MAX_ROWS + " rows");
    }
    return true;
  }

  @Override
  public void readUnits(Map<Integer, BigDecimal> given) {
    Map<Integer, Column> measured = new TreeMap<>(header.columns());
    measured.values().removeIf(column -> column.quantity() == Quantity.TEXT);
    CsvRow units = !rows.isEmpty() && holdsUnits(rows.get(0), measured) ? rows.remove(0) : null;
    if (rows.isEmpty()) {
      throw error(header.row(), "there are no rows under the header");
    }
    measured.keySet().removeAll(given.keySet());
    sizes.putAll(given);
    measured.forEach(
        (index, column) -> {
          String above = column.unitIn(header.row().cell(index)).orElseThrow();
          String below = units == null ? "" : Column.squash(units.cell(index));
          String unit = above.isEmpty() ? below : above;
          BigDecimal size =
              column
                  .quantity()
                  .size(unit)
                  .orElseThrow(
                      () ->
                          error(
                              header.row(),
                              "the column %s has %s; put one of %s in its header, as in %s"
                                  .formatted(
                                      header.name(index),
                                      unit.isEmpty() ? "no unit" : "an unknown unit",
                                      column.quantity().spelled(),
                                      column.key())));
          if (units != null
              && !below.isEmpty()
              && !column.quantity().size(below).equals(Optional.of(size))) {
            throw error(
                units,
                "the unit "
                    + Suggestions.quote(units.cell(index))
                    + " is not that of the header "
                    + header.name(index));
          }
          sizes.put(index, size);
        });
  }

  private static boolean holdsUnits(CsvRow row, Map<Integer, Column> measured) {
    return measured.keySet().stream()
            .noneMatch(
                index ->
                    DIGIT
                        .matcher(row.cell(index).replaceAll("0/00|(?<=[ms])\\^?-?[123]|^1/", ""))
                        .find())
        && measured.keySet().stream().anyMatch(index -> !row.cell(index).isEmpty());
  }

  @Override
  public void checkShape(CsvRow row) {
    int width = header.row().cells().size();
    // A decimal comma among commas shifts the cells after it, which only their count betrays.
    if (header.separator() == ',' && row.cells().size() != width && row.filled() > 1) {
      throw error(
          row,
          "this row has %d cells and the header has %d; with decimal commas, put semicolons between the cells"
              .formatted(row.cells().size(), width));
    }
    for (int i = 1; i < row.cells().size(); i++) {
      if (!row.cell(i).isEmpty() && header.row().cell(i).isEmpty()) {
        throw error(row, Suggestions.quote(row.cell(i)) + " is in a column that has no header");
      }
    }
    if (SUMMARY.matcher(Column.squash(row.cell(0))).matches()) {
      throw error(
          row,
          Suggestions.quote(row.cell(0)) + " looks like a summary of the rows; remove this row");
    }
  }

  /** Returns a cell without its unit, if that repeats the header's. */
  private Node numeral(CsvRow row, int index) {
    Matcher parts = CELL_UNIT.matcher(row.cell(index));
    Quantity quantity = Objects.requireNonNull(header.columns().get(index)).quantity();
    boolean repeated =
        parts.matches()
            && quantity
                .size(Column.squash(parts.group(2)))
                .equals(Optional.ofNullable(sizes.get(index)));
    return Node.ofValue(
        place(row, header.name(index)), repeated ? parts.group(1) : row.cell(index));
  }

  private Node node(CsvRow row) {
    Map<String, Node> cells = new LinkedHashMap<>();
    header
        .columns()
        .forEach(
            (index, column) -> {
              String text = row.cell(index);
              if (text.isEmpty()) {
                if (column.need() == Column.Need.REQUIRED) {
                  throw error(row, header.name(index) + " is empty in this row");
                }
                return;
              }
              BigDecimal size = sizes.get(index);
              String label = header.name(index);
              if (size != null) {
                text = Double.toString(number(row, index).multiply(size).doubleValue());
                label += size.compareTo(BigDecimal.ONE) == 0 ? "" : ", as " + column.key() + ",";
              }
              cells.putIfAbsent(column.key(), Node.ofValue(place(row, label), text));
            });
    return Node.ofMap(place(row, "this row"), cells);
  }

  private Node.Place place(CsvRow row, String label) {
    return new Node.Place(source, row.line(), label);
  }

  private InputException error(CsvRow row, String cause) {
    return new InputException(source, row.line(), cause);
  }
}
