package io.railhil.bench.study.compare;

import io.railhil.bench.files.input.Column;
import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.Quantity;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.input.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A measured table, whose columns are named after a run's signals or matched to them by the user.
 */
final class Measurement implements Series {
  static final String TIME = "time_s";

  private static final double MOST = 1e15;
  private static final Map<String, Quantity> CONVERTED =
      Map.of(
          "s",
          Quantity.SECONDS,
          "m",
          Quantity.METRES,
          "km/h",
          Quantity.KMH,
          "kN",
          Quantity.KILONEWTONS,
          "‰",
          Quantity.PERMILLE);
  private static final Map<String, String> ALSO_CALLED =
      Map.of(TIME, ",t", "train.speed_kmh", ",speed", "train.position_m", ",position,distance");

  private final List<String> signals;
  private final List<double[]> rows = new ArrayList<>();

  /** Reads the columns that give any of the signals. {@code headings} has the user's matches. */
  Measurement(Path file, List<String> known, Map<String, String> headings) {
    // The first column that a heading fits gets it, so the user's matches come first.
    List<Column> columns =
        Stream.of(headings.keySet(), List.of(TIME), known)
            .flatMap(Collection::stream)
            .distinct()
            .map(name -> column(name, headings.get(name)))
            .toList();
    List<Node> table = Table.read(file, columns).list();
    signals = known.stream().filter(name -> table.stream().anyMatch(row -> row.has(name))).toList();
    headings.forEach(
        (name, heading) -> {
          if (!name.equals(TIME) && !signals.contains(name)) {
            throw new InputException(
                file.toString(), "it has no values under " + Suggestions.quote(heading));
          }
        });
    for (Node row : table) {
      double timeS = row.get(TIME).number(-MOST, MOST);
      if (!rows.isEmpty() && timeS <= rows.get(rows.size() - 1)[0]) {
        throw row.error("the time must rise from row to row");
      }
      DoubleStream values =
          signals.stream()
              .mapToDouble(
                  name -> row.find(name).map(cell -> cell.number(-MOST, MOST)).orElse(Double.NaN));
      rows.add(DoubleStream.concat(DoubleStream.of(timeS), values).toArray());
    }
  }

  private static Column column(String signal, @Nullable String heading) {
    Quantity quantity = SignalUnit.of(signal).map(CONVERTED::get).orElse(Quantity.NUMBER);
    String names = signal;
    if (heading != null) {
      names =
          (quantity == Quantity.NUMBER ? heading : heading.replaceFirst("[(\\[].*", ""))
              .replace(',', ' ');
    } else if (quantity != Quantity.NUMBER) {
      names = signal.substring(0, signal.lastIndexOf('_')) + ALSO_CALLED.getOrDefault(signal, "");
    }
    return Column.of(
        signal, quantity, signal.equals(TIME) ? Column.Need.REQUIRED : Column.Need.LABEL, names);
  }

  @Override
  public List<String> signals() {
    return signals;
  }

  @Override
  public Rows rows() {
    Iterator<double[]> each = rows.iterator();
    return () -> each.hasNext() ? each.next() : null;
  }
}
