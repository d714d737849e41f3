package io.railhil.bench.study.validate;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.run.check.Evidence;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Scenarios;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A closed-loop run whose figures are expressions, each read at the first step at which its
 * condition holds. Each becomes a check with a window of one step, whose evidence is the reading.
 */
record ClosedLoopStudy(Node entry) implements Study {
  /** Reads a list of trials. */
  static List<Study> all(Node root) {
    return root.get("trials").list().stream().<Study>map(ClosedLoopStudy::new).toList();
  }

  @Override
  public List<Figure> measure() {
    String vehicle = entry.allow("vehicle", "changes", "run", "figures").get("vehicle").text();
    List<Node> figures = entry.get("figures").list();
    String changes = entry.find("changes").map(Node::text).orElse("");
    StringBuilder text =
        new StringBuilder(
            "format: %s\nvehicle: {based_on: %s, %s}\n"
                .formatted(Scenarios.FORMAT, vehicle, changes));
    text.append(entry.get("run").text()).append("\nchecks:\n");
    for (Node figure : figures) {
      figure.allow(
          "what", "unit", "published", "at_least", "within_percent", "basis", "when", "value");
      text.append(
          "  - {name: '%s', after: '%s', eventually: '%s >= 0', within_s: 0}\n"
              .formatted(figure.line(), figure.get("when").text(), figure.get("value").text()));
    }
    RunResult result =
        new Run(Scenarios.parse("the trial on line " + entry.line(), text.toString())).execute();
    List<Figure> measured = new ArrayList<>();
    for (int i = 0; i < figures.size(); i++) {
      Node figure = figures.get(i);
      measured.add(
          new Figure(
              vehicle,
              figure.get("what").text(),
              figure.find("unit").map(Node::text).orElse(""),
              published(figure),
              result.checks().get(i).evidence().map(Evidence::value).orElse(Double.NaN),
              Figure.Basis.valueOf(figure.get("basis").text().toUpperCase(Locale.ROOT))));
    }
    return measured;
  }

  private static Figure.Published published(Node figure) {
    if (figure.has("at_least")) {
      return new Figure.Published(number(figure.get("at_least")), Double.POSITIVE_INFINITY, 0);
    }
    Node published = figure.get("published");
    List<Node> ends = published.isList() ? published.list() : List.of(published, published);
    double tolerance =
        figure.find("within_percent").map(ClosedLoopStudy::number).orElse(Double.NaN);
    return new Figure.Published(number(ends.get(0)), number(ends.get(1)), tolerance);
  }

  private static double number(Node node) {
    return node.number(0, 1e9);
  }
}
