package io.railhil.bench.view.result;

import com.fasterxml.jackson.core.JsonGenerator;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.run.loop.Stall;
import java.io.IOException;
import java.util.List;

/** Stalls, as every JSON file has them. */
public final class StallJson {
  private StallJson() {}

  /** Writes the field {@code stalls}. */
  public static void write(List<Stall> stalls, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("stalls");
    for (Stall stall : stalls) {
      json.writeStartObject();
      json.writeNumberField("at_s", stall.atS());
      json.writeNumberField("late_ms", stall.lateMs());
      json.writeNumberField("until_s", stall.untilS());
      json.writeBooleanField("upset", stall.upset());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Reads that field. */
  public static List<Stall> read(Node parent) {
    return parent.get("stalls").list().stream()
        .map(
            stall ->
                new Stall(
                    stall.get("at_s").number(0, Double.MAX_VALUE),
                    stall.get("late_ms").number(0, Double.MAX_VALUE),
                    stall.get("until_s").number(0, Double.MAX_VALUE),
                    stall.get("upset").bool()))
        .toList();
  }
}
