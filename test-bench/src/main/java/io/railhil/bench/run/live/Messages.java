package io.railhil.bench.run.live;

import io.railhil.bench.files.text.JsonText;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.plant.signal.Signal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JSON that the bench publishes about one run. */
final class Messages {
  /** Below the size at which the embedded broker drops its sender. */
  static final int MAX_BYTES = 60_000;

  static final String FORMAT = "railhil-live/1";
  private static final int HEADER_BYTES = 200;
  private static final int VALUE_BYTES = "\"\":-1.2345678901234567E-100,".length();
  private static final int MAX_NAME_CHARS = 1000;

  private final String runId;
  private final List<Signal> signals;

  Messages(String runId, List<Signal> signals) {
    this.runId = runId;
    this.signals = signals;
  }

  /** Returns the most bytes that a sample of these signals can take. */
  static int sampleBytes(List<Signal> signals) {
    return HEADER_BYTES
        + signals.stream().mapToInt(each -> each.name().length() + VALUE_BYTES).sum();
  }

  byte[] started(Scenario scenario) {
    String name = scenario.name();
    return object(
        json -> {
          json.writeStringField("state", "started");
          json.writeStringField("name", name.substring(0, Math.min(name.length(), MAX_NAME_CHARS)));
          json.writeStringField("file", scenario.source());
        });
  }

  byte[] ended(RunResult result, long samples, long dropped) {
    return object(
        json -> {
          json.writeStringField("state", "ended");
          json.writeStringField("verdict", result.verdict().id());
          json.writeStringField("ending", result.ending().id());
          json.writeNumberField("time_s", result.simulatedS());
          json.writeNumberField("samples", samples);
          json.writeNumberField("dropped", dropped);
        });
  }

  byte[] sample(Samples.Sample sample, long dropped) {
    return object(
        json -> {
          json.writeNumberField("sample", sample.number());
          json.writeNumberField("dropped", dropped);
          json.writeNumberField("time_s", sample.timeS());
          json.writeObjectFieldStart("signals");
          for (int i = 0; i < signals.size(); i++) {
            json.writeFieldName(signals.get(i).name());
            if (Double.isFinite(sample.values()[i])) {
              json.writeNumber(sample.values()[i]);
            } else {
              json.writeNull();
            }
          }
          json.writeEndObject();
        });
  }

  byte[] applied(CommandQueue.Receipt receipt) {
    return object(
        json -> {
          json.writeStringField("id", receipt.id());
          json.writeStringField("status", "applied");
          json.writeNumberField("time_s", receipt.timeS());
        });
  }

  byte[] refused(@Nullable String id, String error) {
    return object(
        json -> {
          json.writeStringField("id", id);
          json.writeStringField("status", "refused");
          json.writeStringField("error", error);
        });
  }

  private byte[] object(JsonText.Content fields) {
    return JsonText.compact(
            json -> {
              json.writeStartObject();
              json.writeStringField("format", FORMAT);
              json.writeStringField("run_id", runId);
              fields.write(json);
              json.writeEndObject();
            })
        .getBytes(StandardCharsets.UTF_8);
  }
}
