package io.railhil.bench.api;

import io.railhil.bench.cli.calc.CalcCommand;
import io.railhil.bench.cli.calc.WorksheetCommand;
import io.railhil.bench.files.input.InputException;
import io.railhil.bench.view.worksheet.Worksheet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/**
 * The result of a desk calculation. It takes the arguments of {@code railhil calc} and has the keys
 * of that command's JSON.
 *
 * <pre>{@code
 * double seconds =
 *     DeskCalculation.of("runtime", "--vehicle", "iran-dmu", "--route", "line.csv")
 *         .number("running_time_s");
 * }</pre>
 */
public final class DeskCalculation {
  private final Worksheet sheet;

  private DeskCalculation(Worksheet sheet) {
    this.sheet = sheet;
  }

  /**
   * Calculates, and neither prints nor writes anything.
   *
   * @throws IllegalArgumentException if an argument or a file is bad
   */
  public static DeskCalculation of(String... arguments) {
    try {
      List<CommandLine> commands =
          new CommandLine(new CalcCommand())
              .setExpandAtFiles(false)
              .setCaseInsensitiveEnumValuesAllowed(true)
              .parseArgs(arguments)
              .asCommandLineList();
      if (commands.get(commands.size() - 1).getCommand() instanceof WorksheetCommand calculation) {
        return new DeskCalculation(calculation.calculate());
      }
      throw new IllegalArgumentException(
          "name one of " + commands.get(0).getSubcommands().keySet());
    } catch (CommandLine.ParameterException | InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Returns why there is no valid result, such as a train that stalls; empty if there is one. */
  public List<String> problems() {
    return sheet.failures();
  }

  /**
   * Returns a value, in the unit its key names: NaN if unknown, and infinite if unbounded.
   *
   * @throws IllegalStateException if there are problems
   * @throws IllegalArgumentException if no number has the key
   */
  public double number(String key) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (Worksheet.Value value : valid().values()) {
      if (value.value() instanceof Number number) {
        numbers.put(value.key(), number.doubleValue());
      }
    }
    return pick(numbers, key);
  }

  /**
   * Returns a table's rows, whose cells are numbers, texts or truth values.
   *
   * @throws IllegalStateException if there are problems
   * @throws IllegalArgumentException if no table has the key
   */
  public List<Map<String, Object>> table(String key) {
    Map<String, Worksheet.Table> tables = new LinkedHashMap<>();
    valid().tables().forEach(table -> tables.put(table.key(), table));
    Worksheet.Table table = pick(tables, key);
    return table.rows().stream().map(row -> cells(table, row)).toList();
  }

  private static Map<String, Object> cells(Worksheet.Table table, List<Object> row) {
    Map<String, Object> cells = new LinkedHashMap<>();
    for (int i = 0; i < row.size(); i++) {
      cells.put(table.columns().get(i).key(), row.get(i));
    }
    return Collections.unmodifiableMap(cells);
  }

  private Worksheet valid() {
    if (!problems().isEmpty()) {
      throw new IllegalStateException("no valid result: " + String.join("; ", problems()));
    }
    return sheet;
  }

  private static <T> T pick(Map<String, T> all, String key) {
    T found = all.get(key);
    if (found == null) {
      throw new IllegalArgumentException("no \"" + key + "\" among " + all.keySet());
    }
    return found;
  }
}
