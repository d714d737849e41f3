package io.railhil.bench.study.accept;

import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.monitor.Limits;
import io.railhil.bench.view.result.JunitXml;
import io.railhil.bench.view.result.OutputFolder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The matrix as junit.xml: a case for each requirement, and then a suite for each scenario. */
final class MatrixJunit {
  private MatrixJunit() {}

  static String of(Matrix matrix) {
    return JunitXml.of(
        Stream.concat(
                Stream.of(requirements(matrix)),
                matrix.results.stream()
                    .map(result -> JunitXml.group(Suite.stem(result.scenario()), result)))
            .toList());
  }

  private static JunitXml.Group requirements(Matrix matrix) {
    List<JunitXml.Case> cases = new ArrayList<>();
    matrix.rows.forEach(row -> cases.add(requirement(matrix, row)));
    if (!matrix.problems.isEmpty()) {
      cases.add(
          new JunitXml.Case(
              "(the acceptance)",
              Optional.of(Verdict.INCONCLUSIVE),
              String.join("; ", matrix.problems),
              ""));
    }
    Map<String, String> properties = new LinkedHashMap<>();
    properties.put("verdict", matrix.verdict().id());
    properties.put("partial", Boolean.toString(matrix.suite.scope.partial()));
    Terms.ROLES.forEach(role -> properties.put(role, matrix.controller(role)));
    properties.put("timing", Terms.timing(matrix.terms.budget()));
    matrix
        .suite
        .limits
        .changed()
        .forEach(each -> properties.put("limit." + each.id(), matrix.suite.limits.text(each)));
    return new JunitXml.Group(
        matrix.title(),
        "requirements",
        OutputFolder.ACCEPTANCE,
        0,
        properties,
        cases,
        Stream.of(List.of(matrix.subject()), matrix.cautions(), matrix.history())
            .flatMap(List::stream)
            .toList());
  }

  private static JunitXml.Case requirement(Matrix matrix, Matrix.Row row) {
    Limits limits = matrix.suite.limits;
    String found =
        "%s The limit is %s.%s"
            .formatted(
                limits.sentence(row.requirement()),
                limits.text(row.requirement()),
                row.worst()
                    .flatMap(Matrix.Cell::evidence)
                    .map(it -> " The worst value is " + Matrix.rounded(it.value()) + ".")
                    .orElse(""));
    String message =
        row.outcome().verdict().isPresent()
            ? row.remark() + ". " + found
            : row.outcome().id() + ": " + row.reason();
    return new JunitXml.Case(
        row.requirement().id(),
        row.outcome().verdict(),
        message,
        (found + "\n" + String.join("\n", FailureAccount.of(matrix, row))).strip());
  }
}
