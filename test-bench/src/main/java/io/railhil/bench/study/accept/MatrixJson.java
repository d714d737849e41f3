package io.railhil.bench.study.accept;

import com.fasterxml.jackson.core.JsonGenerator;
import io.railhil.bench.files.text.JsonText;
import io.railhil.bench.run.check.Evidence;
import io.railhil.bench.run.loop.Budget;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.monitor.Band;
import io.railhil.bench.run.monitor.Limits;
import io.railhil.bench.run.monitor.Requirement;
import io.railhil.bench.view.result.StallJson;
import io.railhil.proto.Release;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The matrix as acceptance.json. */
final class MatrixJson {

  static final String FORMAT = "railhil-acceptance/1";

  private MatrixJson() {}

  static String of(Matrix matrix) {
    return JsonText.pretty(json -> document(matrix, json));
  }

  private static void document(Matrix matrix, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("format", FORMAT);
    json.writeStringField("verdict", matrix.verdict().id());
    json.writeBooleanField("partial", matrix.suite.scope.partial());
    json.writeStringField("version", Release.VERSION);
    json.writeNumberField("seed", matrix.suite.seed);
    JsonText.texts("problems", matrix.problems, json);
    JsonText.texts("warnings", matrix.suite.shortfalls(), json);
    JsonText.texts("not_tested", Untested.of(matrix), json);
    json.writeStringField("vehicle", matrix.suite.sizing.vehicle.name());
    JsonText.controllers(matrix.controllers(), json);
    terms(matrix.terms, json);
    json.writeNumberField("resumed", matrix.resumptions);
    if (matrix.suite.leavesFailuresOpen()) {
      JsonText.texts(
          "open_scenarios", matrix.suite.scope.scenarios().stream().sorted().toList(), json);
      AttemptJson.requirements("open_requirements", matrix.suite.scope.broken(), json);
    }
    if (matrix.explored.isPresent()) {
      explored(matrix.explored.get(), json);
    }
    json.writeArrayFieldStart("scenarios");
    for (int i = 0; i < matrix.results.size(); i++) {
      RunResult result = matrix.results.get(i);
      json.writeStartObject();
      json.writeStringField("id", Suite.stem(result.scenario()));
      json.writeStringField("name", result.scenario().name());
      json.writeStringField("file", result.scenario().source());
      json.writeStringField("verdict", result.verdict().id());
      json.writeStringField("ending", result.ending().id());
      JsonText.texts("problems", result.problems(), json);
      attempts(matrix.attempts.get(i), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("requirements");
    for (Matrix.Row row : matrix.rows) {
      row(matrix, row, json);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void explored(Explored explored, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("walks");
    json.writeNumberField("explored_s", Math.round(explored.simulatedS()));
    json.writeNumberField("explored", explored.walks());
    json.writeNumberField("explored_not_passed", explored.unpassed());
    json.writeNumberField("meetings_possible", explored.possible());
    json.writeNumberField("meetings_reached", explored.reached());
    json.writeNumberField("pairs_reached", explored.pairs());
    json.writeEndObject();
  }

  private static void terms(Terms terms, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("seats");
    for (String role : Terms.ROLES) {
      json.writeStringField(role, terms.seat(role));
    }
    json.writeEndObject();
    json.writeBooleanField("strict", terms.strict());
    json.writeBooleanField("realtime", terms.budget().isPresent());
    if (terms.budget().isPresent()) {
      Budget budget = terms.budget().get();
      json.writeObjectFieldStart("budget");
      json.writeNumberField("late_percent", budget.latePercent());
      json.writeNumberField("lateness_ms", budget.latenessMs());
      json.writeNumberField("missed_percent", budget.missedPercent());
      json.writeNumberField("repeats", terms.mostRepeats());
      json.writeEndObject();
    }
  }

  private static void attempts(Attempts made, JsonGenerator json) throws IOException {
    List<Attempt> all = made.all();
    json.writeArrayFieldStart("attempts");
    for (int place = 0; place < all.size(); place++) {
      json.writeStartObject();
      json.writeStringField("ending", all.get(place).run().ending().id());
      StallJson.write(all.get(place).stalls(), json);
      if (place < all.size() - 1) {
        json.writeStringField("repeated_because", made.whyRepeated(place));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void row(Matrix matrix, Matrix.Row row, JsonGenerator json) throws IOException {
    Limits limits = matrix.suite.limits;
    FollowUp followUp = matrix.followUps.get(row.requirement());
    Requirement requirement = row.requirement();
    json.writeStartObject();
    json.writeStringField("id", requirement.id());
    json.writeStringField("measure", limits.sentence(requirement));
    json.writeStringField("unit", requirement.unit());
    json.writeStringField("relation", requirement.relation());
    json.writeNumberField("limit", limits.of(requirement));
    json.writeNumberField("default_limit", requirement.byDefault());
    json.writeStringField("concerns", requirement.concern().name().toLowerCase(Locale.ROOT));
    json.writeStringField("verdict", row.outcome().id());
    json.writeStringField(
        "reason",
        row.reason().isEmpty() ? row.worst().map(Matrix.Cell::reason).orElse("") : row.reason());
    if (followUp != null && followUp.reference().isPresent()) {
      json.writeStringField("reference_verdict", followUp.reference().get().id());
    }
    if (followUp != null && followUp.excerpt().isPresent()) {
      json.writeStringField("excerpt", followUp.excerpt().get().file().toString());
    }
    if (followUp != null && followUp.failingAlone().isPresent()) {
      JsonText.texts("fails_alone", followUp.failingAlone().get(), json);
    }
    Optional<Matrix.Row> cause = FailureAccount.cause(matrix, row);
    if (cause.isPresent()) {
      json.writeStringField("follows", cause.get().requirement().id());
    }
    if (row.outcome() == Matrix.Outcome.FAIL) {
      JsonText.texts("account", FailureAccount.of(matrix, row), json);
    }
    json.writeObjectFieldStart("judged_s");
    for (Map.Entry<Band, Double> band : row.judgedS().entrySet()) {
      json.writeNumberField(band.getKey().id(), Math.round(band.getValue() * 1e3) / 1e3);
    }
    json.writeEndObject();
    evidence(row.worst().flatMap(Matrix.Cell::evidence), json);
    json.writeArrayFieldStart("cells");
    for (Matrix.Cell cell : row.cells()) {
      json.writeStartObject();
      json.writeStringField("scenario", cell.scenario());
      json.writeStringField("verdict", cell.verdict().id());
      json.writeStringField("reason", cell.reason());
      evidence(cell.evidence(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void evidence(Optional<Evidence> evidence, JsonGenerator json) throws IOException {
    if (evidence.isPresent()) {
      json.writeNumberField("value", evidence.get().value());
      json.writeNumberField("margin", evidence.get().margin());
      json.writeNumberField("time_s", evidence.get().timeS());
    }
  }
}
