package io.railhil.bench.view.result;

import com.fasterxml.jackson.core.JsonGenerator;
import io.railhil.bench.files.text.JsonText;
import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Evidence;
import io.railhil.bench.run.loop.LinkReport;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bridge.MessageTiming;
import io.railhil.bridge.timing.Distribution;
import io.railhil.bridge.timing.OwnPauses;
import io.railhil.proto.Release;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** A run's result as result.json. */
final class ResultJson {
  private static final String FORMAT = "railhil-result/1";

  /** The trace's version stands here, since a line for it would trip plain CSV readers. */
  private static final String TRACE_FORMAT = "railhil-trace/1";

  private final JsonGenerator json;

  private ResultJson(JsonGenerator json) {
    this.json = json;
  }

  static String of(RunResult result) {
    return JsonText.pretty(json -> new ResultJson(json).run(result));
  }

  private void run(RunResult result) throws IOException {
    Scenario scenario = result.scenario();
    json.writeStartObject();
    json.writeStringField("format", FORMAT);
    json.writeStringField("trace_format", TRACE_FORMAT);
    json.writeStringField("verdict", result.verdict().id());
    json.writeStringField("name", scenario.name());
    json.writeStringField("file", scenario.source());
    json.writeStringField("vehicle", scenario.plant().vehicle().name());
    json.writeStringField("ending", result.ending().id());
    JsonText.texts("problems", result.problems(), json);
    JsonText.texts("doubts", result.doubts(), json);
    JsonText.texts("notes", result.notes(), json);
    json.writeArrayFieldStart("checks");
    for (CheckResult check : result.applied()) {
      check(check);
    }
    json.writeEndArray();
    JsonText.texts(
        "checks_not_applied",
        result.checks().stream().filter(check -> !check.applied()).map(CheckResult::name).toList(),
        json);
    events(result.events());
    json.writeNumberField("steps", result.steps());
    json.writeNumberField("step_ms", scenario.clock().stepUs() / 1000.0);
    json.writeNumberField("simulated_s", result.simulatedS());
    json.writeNumberField("loop_wall_s", result.timing().loopWallS());
    json.writeNumberField("worst_step_wall_s", result.timing().worstBlockWallS());
    json.writeNumberField("worst_step_at_s", result.timing().worstBlockAtS());
    json.writeNumberField("timing_block_steps", result.timing().blockSteps());
    links(result.links());
    json.writeNumberField("seed", scenario.plant().seed());
    json.writeStringField("version", Release.VERSION);
    JsonText.controllers(result.controllers(), json);
    json.writeStringField("inputs_sha256", scenario.inputsHash());
    json.writeEndObject();
  }

  private void check(CheckResult check) throws IOException {
    Optional<Evidence> evidence = check.evidence();
    json.writeStartObject();
    json.writeStringField("name", check.name());
    json.writeStringField("verdict", check.verdict().id());
    json.writeStringField("reason", check.reason());
    json.writeStringField("subject", evidence.map(Evidence::subject).orElse(null));
    number("value", evidence, Evidence::value);
    json.writeStringField("relation", evidence.map(Evidence::relation).orElse(null));
    number("limit", evidence, Evidence::limit);
    number("margin", evidence, Evidence::margin);
    number("time_s", evidence, Evidence::timeS);
    number("violated_at_s", check.violatedAtS());
    number("met_at_s", check.metAtS());
    json.writeNumberField("judged_steps", check.judgedSteps());
    if (!check.says().isEmpty()) {
      json.writeStringField("says", check.says());
    }
    if (!check.forcesKn().isEmpty()) {
      json.writeNumberField("asked_kn", check.forcesKn().get(0));
      json.writeNumberField("given_kn", check.forcesKn().get(1));
    }
    json.writeEndObject();
  }

  private void events(List<RunResult.Firing> firings) throws IOException {
    json.writeArrayFieldStart("events");
    for (RunResult.Firing firing : firings) {
      json.writeStartObject();
      json.writeNumberField("line", firing.event().line());
      json.writeStringField("action", firing.event().describe());
      number("time_s", firing.timeS());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void links(LinkReport report) throws IOException {
    json.writeBooleanField("realtime", report.lateness().isPresent());
    json.writeNumberField("late_steps", report.lateSteps());
    distribution("step_lateness", report.lateness());
    pauses(report.pauses());
    StallJson.write(report.schedule().stalls(), json);
    json.writeObjectFieldStart("links");
    for (Map.Entry<String, LinkReport.Traffic> link : report.traffic().entrySet()) {
      LinkReport.Traffic traffic = link.getValue();
      json.writeObjectFieldStart(link.getKey());
      json.writeNumberField("sent", traffic.sent());
      json.writeNumberField("missed", traffic.missed());
      json.writeNumberField("lost", traffic.lost());
      json.writeNumberField("duplicate", traffic.duplicate());
      json.writeNumberField("stale", traffic.stale());
      json.writeNumberField("dropped_by_faults", traffic.dropped());
      distribution("round_trip", traffic.roundTrip());
      if (!traffic.messages().isEmpty()) {
        messages(traffic.messages());
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void messages(List<MessageTiming> messages) throws IOException {
    json.writeArrayFieldStart("messages");
    for (MessageTiming message : messages) {
      json.writeStartObject();
      json.writeStringField("name", message.name());
      json.writeStringField("from", message.sent() ? "bench" : "unit");
      json.writeNumberField("period_ms", message.periodMs());
      json.writeNumberField("count", message.count());
      json.writeNumberField(message.sent() ? "clipped" : "damaged", message.bad());
      json.writeNumberField("repeated", message.repeated());
      json.writeNumberField("lost", message.lost());
      distribution(message.sent() ? "lateness" : "interval", Optional.of(message.times()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void pauses(Optional<OwnPauses.Tally> measured) throws IOException {
    if (measured.isEmpty()) {
      json.writeNullField("own_pauses");
      return;
    }
    json.writeObjectFieldStart("own_pauses");
    json.writeNumberField("count", measured.get().count());
    json.writeNumberField("total_ms", measured.get().totalMs());
    json.writeNumberField("longest_ms", measured.get().longestMs());
    json.writeNumberField("late_steps", measured.get().lateSteps());
    json.writeEndObject();
  }

  private void distribution(String field, Optional<Distribution> measured) throws IOException {
    if (measured.isEmpty()) {
      json.writeNullField(field);
      return;
    }
    Distribution times = measured.get();
    json.writeObjectFieldStart(field);
    json.writeNumberField("count", times.count());
    json.writeNumberField("median_us", times.medianUs());
    json.writeNumberField("p99_us", times.p99Us());
    json.writeNumberField("p999_us", times.p999Us());
    json.writeNumberField("max_us", times.maxUs());
    json.writeObjectFieldStart("count_up_to_us");
    for (Distribution.Bucket bucket : times.buckets()) {
      json.writeNumberField(Long.toString(bucket.upToUs()), bucket.count());
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void number(String field, Optional<Evidence> evidence, ToDoubleFunction<Evidence> part)
      throws IOException {
    number(field, evidence.stream().mapToDouble(part).findAny());
  }

  private void number(String field, OptionalDouble number) throws IOException {
    if (number.isPresent()) {
      json.writeNumberField(field, number.getAsDouble());
    } else {
      json.writeNullField(field);
    }
  }
}
