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
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The matrix as acceptance.json. */
public final class MatrixJson {
  private static final String FILE = "acceptance.json";
  private static final String FORMAT = "railhil-acceptance/1";

  private MatrixJson() {}

  /** Writes the file for a suite that has yet to run, with room for its results. */
  public static void reserve(Matrix matrix, Path folder) throws IOException {
    VerdictFiles.reserve(folder.resolve(FILE), JsonText.pretty(json -> document(matrix, json)));
  }

  /** Writes the file into a folder. */
  public static void write(Matrix matrix, Path folder) throws IOException {
    VerdictFiles.settle(folder.resolve(FILE), JsonText.pretty(json -> document(matrix, json)));
  }

  private static void document(Matrix matrix, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("format", FORMAT);
    json.writeStringField("verdict", matrix.verdict().id());
    json.writeStringField("version", Release.VERSION);
    json.writeStringField("vehicle", matrix.suite.sizing.vehicle.name());
    json.writeObjectFieldStart("controllers");
    Map<String, Identity> controllers = new TreeMap<>();
    matrix.results.forEach(result -> controllers.putAll(result.controllers()));
    for (Map.Entry<String, Identity> each : controllers.entrySet()) {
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
      row(row, matrix.suite.limits, json);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void row(Matrix.Row row, Limits limits, JsonGenerator json) throws IOException {
    Requirement requirement = row.requirement();
    json.writeStartObject();
    json.writeStringField("id", requirement.id());
    json.writeStringField("measure", requirement.measure());
    json.writeStringField("unit", requirement.unit());
    json.writeStringField("relation", requirement.relation());
    json.writeNumberField("limit", limits.of(requirement));
    json.writeNumberField("default_limit", requirement.byDefault());
    json.writeStringField("verdict", row.verdictId());
    json.writeStringField(
        "reason", row.exemption().or(() -> row.worst().map(Matrix.Cell::reason)).orElse(""));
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
