package io.railhil.bench.study.accept;

import com.fasterxml.jackson.core.JsonGenerator;
import io.railhil.bench.files.text.JsonText;
import io.railhil.bench.run.check.Evidence;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.view.result.VerdictFiles;
import io.railhil.proto.Identity;
import io.railhil.proto.Release;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The matrix as acceptance.json. */
final class MatrixJson {
  static final String FILE = "acceptance.json";
  static final String FORMAT = "railhil-acceptance/1";

  private MatrixJson() {}

  /** Writes the file for a suite that has yet to run, with room for its results. */
  static void reserve(Matrix matrix, Path folder) throws IOException {
    VerdictFiles.reserve(
        folder.resolve(FILE), JsonText.pretty(json -> document(matrix, Map.of(), json)));
  }

  /** Writes the file into a folder. */
  static void write(Matrix matrix, Map<Requirement, FollowUp> followUps, Path folder)
      throws IOException {
    VerdictFiles.settle(
        folder.resolve(FILE), JsonText.pretty(json -> document(matrix, followUps, json)));
  }

  private static void document(
      Matrix matrix, Map<Requirement, FollowUp> followUps, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("format", FORMAT);
    json.writeStringField("verdict", matrix.verdict().id());
    json.writeBooleanField("partial", matrix.suite.scope.partial());
    json.writeStringField("version", Release.VERSION);
    json.writeNumberField("seed", matrix.suite.seed);
    json.writeFieldName("not_tested");
    json.writeArray(matrix.untested().toArray(String[]::new), 0, matrix.untested().size());
    json.writeStringField("vehicle", matrix.suite.sizing.vehicle.name());
    json.writeObjectFieldStart("controllers");

    for (Map.Entry<String, Identity> each : matrix.controllers().entrySet()) {
      json.writeObjectFieldStart(each.getKey());
      json.writeStringField("name", each.getValue().name());
      json.writeStringField("version", each.getValue().version());
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeArrayFieldStart("scenarios");
    for (RunResult result : matrix.results) {
      json.writeStartObject();
      json.writeStringField("id", Suite.stem(result.scenario()));
      json.writeStringField("name", result.scenario().name());
      json.writeStringField("file", result.scenario().source());
      json.writeStringField("verdict", result.verdict().id());
      json.writeStringField("ending", result.ending().id());
      json.writeFieldName("problems");
      json.writeArray(result.problems().toArray(String[]::new), 0, result.problems().size());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("requirements");
    for (Matrix.Row row : matrix.rows) {
      row(row, matrix.suite.limits, followUps.get(row.requirement()), json);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void row(
      Matrix.Row row, Limits limits, @Nullable FollowUp followUp, JsonGenerator json)
      throws IOException {
    Requirement requirement = row.requirement();
    json.writeStartObject();
    json.writeStringField("id", requirement.id());
    json.writeStringField("measure", requirement.measure());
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
      json.writeStringField("excerpt", followUp.excerpt().get().toString());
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
