package io.railhil.bench.view.page;

import com.fasterxml.jackson.core.JsonGenerator;
import io.railhil.bench.files.text.JsonText;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** A page's plots as the JSON that its script reads. */
final class ChartData {
  private static final int VALUE_DIGITS = 5;
  private static final int PLACE_DIGITS = 9;

  private ChartData() {}

  /** Returns text that is safe inside a script element. */
  static String of(List<Chart> charts, List<Page.Mark> marks, List<Page.Zoom> zooms) {
    return JsonText.compact(json -> document(json, charts, marks, zooms)).replace("<", "\\u003c");
  }

  private static void document(
      JsonGenerator json, List<Chart> charts, List<Page.Mark> marks, List<Page.Zoom> zooms)
      throws IOException {
    json.writeStartObject();
    charts(json, charts);
    json.writeArrayFieldStart("marks");
    for (Page.Mark mark : marks) {
      json.writeStartObject();
      json.writeNumberField("at", mark.at());
      json.writeStringField("kind", mark.kind());
      json.writeStringField("label", mark.label());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeObjectFieldStart("zooms");
    for (Page.Zoom zoom : zooms) {
      json.writeObjectFieldStart(zoom.name());
      json.writeNumberField("from", zoom.from());
      json.writeNumberField("to", zoom.to());
      json.writeStringField("says", zoom.says());
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void charts(JsonGenerator json, List<Chart> charts) throws IOException {
    List<double[]> axes = charts.stream().map(chart -> chart.x).distinct().toList();
    json.writeArrayFieldStart("axes");
    for (double[] axis : axes) {
      numbers(json, axis, PLACE_DIGITS);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("charts");
    for (Chart chart : charts) {
      json.writeStartObject();
      json.writeStringField("id", chart.id);
      json.writeStringField("along", chart.along);
      json.writeNumberField("axis", axes.indexOf(chart.x));
      json.writeArrayFieldStart("series");
      for (int i = 0; i < chart.labels.size(); i++) {
        json.writeStartObject();
        json.writeStringField("label", chart.labels.get(i));
        json.writeStringField("style", chart.styles.get(i).name().toLowerCase(Locale.ROOT));
        json.writeFieldName("y");
        numbers(json, chart.values.get(i), VALUE_DIGITS);
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes each number as whole digits and a power of ten, which is short and quick to make. */
  private static void numbers(JsonGenerator json, double[] values, int digits) throws IOException {
    StringBuilder text = new StringBuilder("[");
    for (double value : values) {
      text.append(text.length() > 1 ? "," : "");
      if (!Double.isFinite(value) || Math.abs(value) < 1e-12) {
        text.append(Double.isFinite(value) ? "0" : "null");
        continue;
      }
      int exponent = (int) Math.floor(Math.log10(Math.abs(value))) - digits + 1;
      long whole = Math.round(value / Math.pow(10, exponent));
      for (; exponent < 0 && whole % 10 == 0; exponent++) {
        whole /= 10;
      }
      text.append(whole);
      if (exponent != 0) {
        text.append('e').append(exponent);
      }
    }
    json.writeRawValue(text.append(']').toString());
  }
}
