package io.railhil.bench.view.console;

import com.fasterxml.jackson.core.JsonGenerator;
import io.railhil.bench.files.text.JsonText;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;

/** Writes the console's messages. */
final class ConsoleJson {

  private ConsoleJson() {}

  /** Returns an object whose only key is the kind of message. */
  static String message(String kind, Object content) {
    return JsonText.compact(json -> write(Map.of(kind, content), json));
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof double[] numbers) {
      json.writeArray(numbers, 0, numbers.length);
    } else {
      json.writeObject(value);
    }
  }
}
