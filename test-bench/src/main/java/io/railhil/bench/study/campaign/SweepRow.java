package io.railhil.bench.study.campaign;

import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.scenario.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One line of runs.csv.
 *
 * @param run counted from 0 here, and from 1 in the file
 * @param values each varied parameter's; for a list, the place in it
 */
record SweepRow(int run, RunOutcome outcome, List<Double> values, String line) {
  static final String FILE = "runs.csv";
  static final List<String> OWN_COLUMNS =
      List.of("run", "verdict", "margin", "check_or_reason", "choices");
  private static final Pattern CELL =
      Pattern.compile("\\G(?:\"((?:[^\"]|\"\")*+)\"|([^,\"]*+))(?:,|$)");

  static String header(List<String> parameters) {
    return "run,verdict,margin," + String.join(",", parameters) + ",check_or_reason,choices";
  }

  /** A list's value is its place, counted from 1; the last column spells those out. */
  static SweepRow of(int run, RunOutcome outcome, ParameterSpace space, double[] point) {
    List<String> cells =
        new ArrayList<>(
            List.of(
                Integer.toString(run + 1),
                outcome.verdict().id(),
                Double.isNaN(outcome.margin())
                    ? ""
                    : Numbers.significant(outcome.margin(), Parameter.DIGITS)));
    List<String> choices = new ArrayList<>();
    for (int axis = 0; axis < space.dimensions(); axis++) {
      Parameter parameter = space.parameter(axis);
      double value = space.value(point, axis);
      cells.add(Numbers.plain(parameter.choices().isEmpty() ? value : value + 1));
      if (!parameter.choices().isEmpty()) {
        choices.add(parameter.name() + "=" + parameter.text(value));
      }
    }
    cells.add(text(outcome.why()));
    cells.add(text(String.join("; ", choices)));
    return parse(String.join(",", cells), space.dimensions()).orElseThrow();
  }

  /** A spreadsheet would run a cell that starts like a formula, unless an apostrophe leads. */
  private static String text(String text) {
    String line = Suggestions.printable(text);
    return '"' + (line.matches("\\s*[-=+@'].*") ? "'" : "") + line.replace("\"", "\"\"") + '"';
  }

  /** Returns the row of a line, unless it is damaged. */
  static Optional<SweepRow> parse(String line, int parameters) {
    List<String> cells =
        CELL.matcher(line)
            .results()
            .map(
                cell ->
                    cell.group(1) == null
                        ? cell.group(2)
                        : cell.group(1).replace("\"\"", "\"").replaceFirst("^'", ""))
            .toList();
    if (cells.size() < parameters + 5 || !line.endsWith("\"")) {
      return Optional.empty();
    }
    try {
      Verdict verdict = Verdict.valueOf(cells.get(1).toUpperCase(Locale.ROOT));
      RunOutcome outcome =
          new RunOutcome(
              verdict,
              cells.get(2).isEmpty() ? Double.NaN : Double.parseDouble(cells.get(2)),
              cells.get(3 + parameters));
      return Optional.of(
          new SweepRow(
              Integer.parseInt(cells.get(0)) - 1,
              outcome,
              cells.subList(3, 3 + parameters).stream().map(Double::valueOf).toList(),
              line));
    } catch (IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }
}
