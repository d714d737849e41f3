package io.railhil.bench.files.log;

import io.railhil.bench.files.input.Encodings;
import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.bench.files.table.Column;
import io.railhil.bench.files.table.Quantity;
import io.railhil.bench.files.table.Table;
import io.railhil.bench.files.table.TableHead;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A logger's table of any length, whose columns are named after signals or matched to them by the
 * user. Its first rows settle header, units and decimal sign, and it is read a row at a time.
 */
public final class Log {
  public static final String TIME = "time_s";

  private static final String OTHER_TIMES =
      ",timestamp,date time,elapsed time,elapsed,utc,epoch,unix time,zeit,시간";
  private static final int HEAD_BYTES = 1 << 16;
  private static final int HEAD_LINES = 500;
  private static final int HEAD_CHARACTERS = 1 << 20;

  /** Seconds since 1970 have been above this since 2001. */
  private static final double EPOCH_S = 1e9;

  final Path file;
  final Charset charset;
  final TableHead head;
  final int timeAt;

  /** The place in a line of each signal's column. */
  final int[] places;

  final boolean clocked;
  final double timeUnitS;
  private final List<String> signals;
  private final List<String> known;
  private final boolean epoch;

  /**
   * Finds the columns that give any of the known signals. {@code headings} has the user's matches.
   */
  public Log(Path file, List<String> known, Map<String, String> headings) {
    this(file, known, headings, Map.of());
  }

  /** Finds them likewise, where some signals have a further name. */
  public Log(
      Path file, List<String> known, Map<String, String> headings, Map<String, String> alsoCalled) {
    this.file = file;
    this.known = known;
    charset = charset(file);
    // The first column that a heading fits gets it, so the user's matches come first.
    Function<String, List<Column>> columns =
        times ->
            Stream.of(headings.keySet(), List.of(TIME), known)
                .flatMap(Collection::stream)
                .distinct()
                .map(
                    name ->
                        SignalUnit.column(
                                name,
                                name.equals(TIME)
                                    ? times
                                    : alsoCalled.containsKey(name)
                                        ? "," + alsoCalled.get(name)
                                        : "")
                            .under(headings.getOrDefault(name, "")))
                .toList();
    head = head(columns.apply(""), columns.apply(OTHER_TIMES));
    Map<String, Integer> found = new HashMap<>();
    head.header().columns().forEach((place, column) -> found.putIfAbsent(column.key(), place));
    headings.forEach(
        (name, heading) -> {
          if (!found.containsKey(name)) {
            throw new InputException(
                file.toString(),
                head.header().row().line(),
                "it has no values under "
                    + Suggestions.quote(heading)
                    + Suggestions.nearest(heading, head.header().row().cells())
                        .map(near -> "; did you mean " + Suggestions.quote(near) + "?")
                        .orElse(""));
          }
        });
    timeAt = Objects.requireNonNull(found.get(TIME));
    signals = known.stream().filter(name -> found.containsKey(name) && !name.equals(TIME)).toList();
    places = signals.stream().mapToInt(found::get).toArray();
    String first =
        head.rows().stream()
            .map(row -> row.cell(timeAt))
            .filter(cell -> cell.matches("[-+]?\\d.*"))
            .findFirst()
            .orElse("");
    clocked = LogClock.reads(first);
    int digits = first.replaceFirst("\\D.*", "").length();
    boolean bareEpoch = !clocked && digits >= 10 && digits % 3 == 1 && !hasTimeUnit();
    head.readUnits(
        clocked || bareEpoch
            ? Map.of(timeAt, BigDecimal.ONE.movePointLeft(bareEpoch ? digits - 10 : 0))
            : Map.of());
    timeUnitS = head.size(timeAt).doubleValue();
    head.rows().forEach(head::survey);
    epoch = !clocked && Math.pow(10, digits - 1) * timeUnitS >= EPOCH_S / 2;
  }

  /**
   * Many loggers write a time stamp beside the time, so that counts only where there is no other.
   */
  private TableHead head(List<Column> usual, List<Column> otherwise) {
    String text = headText();
    try {
      return Table.beginning(file.toString(), text, usual);
    } catch (InputException noUsualTime) {
      return Table.beginning(file.toString(), text, otherwise);
    }
  }

  private boolean hasTimeUnit() {
    String unit =
        Objects.requireNonNull(head.header().columns().get(timeAt))
            .unitIn(head.header().row().cell(timeAt))
            .orElse("");
    return Quantity.SECONDS.size(unit).isPresent();
  }

  private static Charset charset(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(HEAD_BYTES);
      Encodings.refuseWorkbook(file.toString(), start);
      return Encodings.ofStart(start);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  private String headText() {
    StringBuilder text = new StringBuilder();
    try (LogLines lines = new LogLines(file, charset)) {
      while (lines.advance() && lines.number <= HEAD_LINES && text.length() < HEAD_CHARACTERS) {
        text.append(lines).append('\n');
      }
    }
    return text.toString().replaceFirst("^\uFEFF", "");
  }

  public Path file() {
    return file;
  }

  /** Returns the signals that it has columns for, in the order of a row. */
  public List<String> signals() {
    return signals;
  }

  /** Returns true if its times are numbers counted from 1970. */
  public boolean countsFromEpoch() {
    return epoch;
  }

  /** Returns each heading that gives no signal, with the signal that it is most like, or "". */
  public Map<String, String> passedOver() {
    Map<String, String> nearest = new LinkedHashMap<>();
    head.header()
        .unknown()
        .forEach(
            heading ->
                nearest.put(
                    heading,
                    Suggestions.nearest(heading.replaceFirst("\\s*[\\[(].*", ""), known)
                        .orElse("")));
    head.header()
        .columns()
        .forEach(
            (place, column) -> {
              if (place != timeAt && Arrays.stream(places).noneMatch(used -> used == place)) {
                nearest.put(head.header().row().cell(place), column.key());
              }
            });
    return nearest;
  }

  /**
   * Starts to read it. Times of day count from the first row, and so do others if that is asked.
   */
  public LogRows rows(boolean fromFirstRow) {
    return new LogRows(this, fromFirstRow);
  }
}
