package io.railhil.bench.files.log;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.table.CsvRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a log, from its start. Plain numbers are read in place, and any other cell as a
 * table reads it.
 */
public final class LogRows implements AutoCloseable {
  private static final Pattern DROPOUT =
      Pattern.compile(
          "(?i)|[-–—?*]+|-?nan|#?n[/.]?[av]\\.?|null|none|nil|invalid|missing|err(or)?|#[\\w/]+[!?]");
  private static final Pattern WITH_POINT =
      Pattern.compile("[-+]?\\d{1,30}+(?:\\.\\d{0,30}+)?(?:[eE][-+]?\\d{1,3})?");
  private static final Pattern WITH_COMMA =
      Pattern.compile(WITH_POINT.pattern().replace("\\.", ","));
  private static final double MOST = 1e15;

  /** So many digits fit a long, and that converts with one rounding. */
  private static final int PLAIN_DIGITS = 18;

  private static final double[] TENS =
      DoubleStream.iterate(1, ten -> 10 * ten).limit(PLAIN_DIGITS + 1).toArray();

  private final Log log;
  private final boolean fromFirstRow;
  private final LogLines lines;
  private final LogClock clock = new LogClock();
  private final double[] sizes;
  private final long[] samples;
  private final char separator;
  private final char decimal;
  private final int width;

  /** Where each cell of the line starts, and then one beyond the line's end. */
  private final int[] starts;

  private @Nullable CsvRow parsed;

  /** The line on which the present row begins. */
  private int line;

  private double origin = Double.NaN;
  private double lastS = Double.NEGATIVE_INFINITY;
  private long rows;
  private long repeated;
  private long untimed;

  LogRows(Log log, boolean fromFirstRow) {
    this.log = log;
    this.fromFirstRow = fromFirstRow;
    sizes =
        Arrays.stream(log.places)
            .mapToDouble(place -> log.head.size(place).doubleValue())
            .toArray();
    samples = new long[sizes.length];
    separator = log.head.header().separator();
    decimal = log.head.decimalSign();
    width = log.head.header().row().cells().size();
    starts = new int[width + 1];
    lines = new LogLines(log.file, log.charset);
  }

  /**
   * Returns the next row, or null at the end: the time, then each signal, NaN if it has no sample.
   */
  public double @Nullable [] next() {
    while (lines.advance()) {
      if (lines.number < log.head.rows().get(0).line() || !split()) {
        continue;
      }
      double timeS = timeS();
      if (Double.isNaN(timeS)) {
        untimed++;
        continue;
      }
      if (timeS < lastS || Math.abs(timeS) > MOST) {
        throw error(
            timeS < lastS ? "the time must not fall from row to row" : "this time is too large");
      }
      repeated += timeS == lastS ? 1 : 0;
      lastS = timeS;
      rows++;
      return values(timeS);
    }
    return null;
  }

  private double[] values(double timeS) {
    double[] row = new double[1 + sizes.length];
    row[0] = timeS;
    for (int i = 0; i < sizes.length; i++) {
      row[i + 1] = number(log.places[i]) * sizes[i];
      samples[i] += Double.isNaN(row[i + 1]) ? 0 : 1;
      if (Math.abs(row[i + 1]) > MOST) {
        throw error(log.head.header().name(log.places[i]) + " is too large");
      }
    }
    return row;
  }

  /** Finds the cells, and returns false for a line that is no row. */
  private boolean split() {
    parsed = null;
    line = lines.number;
    boolean quoted = false;
    int cells = 1;
    starts[0] = lines.from;
    for (int at = lines.from; at < lines.to; at++) {
      quoted |= lines.text[at] == '"';
      if (lines.text[at] == separator && cells++ <= width) {
        starts[cells - 1] = at + 1;
      }
    }
    starts[width] = lines.to + 1;
    if (cells == width
        && !quoted
        && lines.to - lines.from >= width
        && lines.text[lines.from] != '#') {
      return true;
    }
    CsvRow row = parsed();
    if (row.filled() == 0 || row.isComment()) {
      return false;
    }
    // A logger that is switched off leaves part of a line.
    if (lines.isUnended() && row.cells().size() < width && separator == ',') {
      untimed++;
      return false;
    }
    log.head.checkShape(row);
    return true;
  }

  private CsvRow parsed() {
    if (parsed == null) {
      List<String> cells = new ArrayList<>();
      StringBuilder text = new StringBuilder(lines.toString());
      while (!parse(text.toString(), cells)) {
        continueQuotedCell(text);
      }
      parsed = new CsvRow(line, cells);
    }
    return parsed;
  }

  /** Adds a row's cells, or returns false if its text ends within a quoted cell. */
  private boolean parse(String text, List<String> cells) {
    try {
      return CsvRow.splitWholeRows(
              log.file.toString(), text, separator, row -> cells.addAll(row.cells()))
          .isEmpty();
    } catch (InputException e) {
      throw error(
          String.valueOf(e.getMessage())
              .substring(log.file.toString().length())
              .replaceFirst("^:\\d+: ", ""));
    }
  }

  /** Adds lines up to the next one that could close the cell. */
  private void continueQuotedCell(StringBuilder text) {
    int openedAt = text.length();
    String more = "";
    while (more.indexOf('"') < 0) {
      if (!lines.advance()
          || text.length() - openedAt > CsvRow.MAX_CELL
          || lines.number - line > CsvRow.MAX_CELL) {
        throw error(CsvRow.UNCLOSED);
      }
      more = lines.toString();
      text.append('\n').append(more);
    }
  }

  private String cell(int place) {
    return parsed != null
        ? parsed.cell(place)
        : new String(lines.text, starts[place], starts[place + 1] - 1 - starts[place]).strip();
  }

  private double timeS() {
    if (log.clocked) {
      String text = cell(log.timeAt);
      double timeS = clock.secondsAt(text);
      if (Double.isNaN(timeS) && !DROPOUT.matcher(text).matches()) {
        throw error(Suggestions.quote(text) + " is no time like those above it");
      }
      return timeS;
    }
    double written = number(log.timeAt);
    origin = Double.isNaN(origin) ? written : origin;
    return fromFirstRow
        ? Math.rint((written - origin) * log.timeUnitS * 1e6) / 1e6
        : written * log.timeUnitS;
  }

  private double number(int place) {
    double plain = parsed == null ? plain(starts[place], starts[place + 1] - 1) : Double.NaN;
    return Double.isNaN(plain) ? unusual(place) : plain;
  }

  /** Returns NaN unless the text is digits, with perhaps a minus sign and the decimal sign. */
  private double plain(int from, int to) {
    char[] text = lines.text;
    boolean negative = from < to && text[from] == '-';
    long digits = 0;
    int count = 0;
    int before = -1;
    for (int at = negative ? from + 1 : from; at < to; at++) {
      if (text[at] >= '0' && text[at] <= '9') {
        digits = 10 * digits + text[at] - '0';
        count++;
      } else if (text[at] == decimal && before < 0) {
        before = count;
      } else {
        return Double.NaN;
      }
    }
    return count == 0 || count > PLAIN_DIGITS
        ? Double.NaN
        : (double) (negative ? -digits : digits) / TENS[before < 0 ? 0 : count - before];
  }

  private double unusual(int place) {
    String text = cell(place);
    if (text.isEmpty()
        || (!Character.isDigit(text.charAt(text.length() - 1))
            && DROPOUT.matcher(text).matches())) {
      return Double.NaN;
    }
    if (isScientific(text)) {
      return Double.parseDouble(text.replace(decimal, '.'));
    }
    if (place != log.timeAt && text.matches("(?i)true|on|false|off")) {
      return text.matches("(?i)true|on") ? 1 : 0;
    }
    log.head.survey(parsed());
    if (decimal != '\n' && log.head.decimalSign() != decimal) {
      throw error("decimal points and commas are mixed");
    }
    return log.head.number(parsed(), place).doubleValue();
  }

  private boolean isScientific(String text) {
    return (decimal == ',' ? WITH_COMMA : WITH_POINT).matcher(text).matches() && decimal != '\n';
  }

  /** Returns a refusal of the row that was read last. */
  public InputException error(String cause) {
    return new InputException(log.file.toString(), line, cause);
  }

  public long bytesRead() {
    return lines.bytesRead();
  }

  /** Says what was odd in the rows read so far. */
  public List<String> notes() {
    List<String> oddities = new ArrayList<>();
    if (log.clocked || fromFirstRow) {
      oddities.add("the times count from the first row");
    }
    if (repeated > 0) {
      oddities.add(repeated + " rows repeat a time, and each counts");
    }
    if (untimed > 0) {
      oddities.add(untimed + " rows have no time or are cut short, and were passed over");
    }
    for (int i = 0; i < samples.length; i++) {
      if (samples[i] < rows) {
        oddities.add(
            log.head.header().name(log.places[i])
                + " has no value in "
                + (rows - samples[i])
                + " of "
                + rows
                + " rows");
      }
    }
    return oddities.isEmpty()
        ? List.of()
        : List.of("In " + log.file + ", " + String.join("; ", oddities) + ".");
  }

  @Override
  public void close() {
    lines.close();
  }
}
