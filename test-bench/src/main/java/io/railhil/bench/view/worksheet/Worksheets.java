package io.railhil.bench.view.worksheet;

import com.fasterxml.jackson.core.JsonGenerator;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.text.JsonText;
import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.files.text.TextTable;
import java.io.IOException;
import java.util.List;

/** Writes a worksheet as text or as JSON. */
public final class Worksheets {
  private static final String FORMAT = "railhil-calc/1";
  private static final int DIGITS = 4;

  private Worksheets() {}

  /** Returns a cell as people read it: four digits, and all those before the point. */
  public static String cell(Object value) {
    if (value instanceof Boolean truth) {
      return truth ? "yes" : "no";
    }
    if (!(value instanceof Number number)) {
      return value.toString();
    }
    double plain = number.doubleValue();
    if (!Double.isFinite(plain)) {
      return Double.isNaN(plain) ? "-" : "any";
    }
    return Math.abs(plain) >= 1e4 || Math.abs(plain) < 1e-6
        ? Long.toString(Math.round(plain))
        : Numbers.significant(plain, DIGITS);
  }

  public static String text(Worksheet sheet) {
    StringBuilder text = new StringBuilder(Suggestions.printable(sheet.title())).append('\n');
    if (!sheet.values().isEmpty()) {
      TextTable values = new TextTable("", "Value", "Unit", "Working");
      sheet
          .values()
          .forEach(
              value ->
                  values.row(value.label(), cell(value.value()), value.unit(), value.working()));
      text.append('\n').append(values.plain());
    }
    for (Worksheet.Table table : sheet.tables()) {
      if (table.look() != Worksheet.Look.PLOT && !table.rows().isEmpty()) {
        TextTable rows =
            new TextTable(
                table.columns().stream().map(Worksheet.Column::label).toArray(String[]::new));
        table
            .rows()
            .forEach(row -> rows.row(row.stream().map(Worksheets::cell).toArray(String[]::new)));
        text.append('\n').append(table.title()).append('\n').append(rows.plain());
      }
    }
    sheet
        .notes()
        .forEach(note -> text.append("\nNote: ").append(Suggestions.printable(note)).append('\n'));
    sheet
        .failures()
        .forEach(
            reason ->
                text.append("\n" + sheet.failureLabel() + ": ")
                    .append(Suggestions.printable(reason))
                    .append('\n'));
    return text.toString();
  }

  public static String json(Worksheet sheet) {
    return JsonText.compact(json -> document(json, sheet)) + "\n";
  }

  private static void document(JsonGenerator json, Worksheet sheet) throws IOException {
    json.setHighestNonEscapedChar(Byte.MAX_VALUE); // ASCII survives any terminal's encoding.
    json.writeStartObject();
    json.writeStringField("format", FORMAT);
    json.writeStringField("title", sheet.title());
    json.writeBooleanField("valid", sheet.failures().isEmpty());
    for (Worksheet.Value value : sheet.values()) {
      field(json, value.key(), value.value());
    }
    for (Worksheet.Table table : sheet.tables()) {
      json.writeArrayFieldStart(table.key());
      for (List<Object> row : table.rows()) {
        json.writeStartObject();
        for (int i = 0; i < row.size(); i++) {
          field(json, table.columns().get(i).key(), row.get(i));
        }
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    texts(json, "notes", sheet.notes());
    texts(json, "problems", sheet.failures());
    json.writeEndObject();
  }

  private static void field(JsonGenerator json, String key, Object value) throws IOException {
    json.writeFieldName(key);
    json.writeObject(value instanceof Double number && !Double.isFinite(number) ? null : value);
  }

  private static void texts(JsonGenerator json, String key, List<String> texts) throws IOException {
    json.writeFieldName(key);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }
}
