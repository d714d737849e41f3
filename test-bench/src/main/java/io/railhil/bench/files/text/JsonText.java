package io.railhil.bench.files.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.railhil.proto.Identity;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** Writes JSON to text, the same way on every system. */
public final class JsonText {
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final DefaultIndenter INDENTER = new DefaultIndenter("  ", "\n");
  private static final Separators SEPARATORS =
      Separators.createDefaultInstance()
          .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
          .withArrayEmptySeparator("")
          .withObjectEmptySeparator("");

  /** What to write. */
  public interface Content {
    void write(JsonGenerator json) throws IOException;
  }

  private JsonText() {}

  /** Returns one line, for a program to read. */
  public static String compact(Content content) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      content.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException("writing to memory cannot fail", e);
    }
    return text.toString();
  }

  /** Writes a field that is a list of texts. */
  public static void texts(String field, List<String> texts, JsonGenerator json)
      throws IOException {
    json.writeFieldName(field);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  /** Writes the field {@code controllers}: a name and a version for each role. */
  public static void controllers(Map<String, Identity> controllers, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart("controllers");
    for (Map.Entry<String, Identity> controller : controllers.entrySet()) {
      json.writeObjectFieldStart(controller.getKey());
      json.writeStringField("name", controller.getValue().name());
      json.writeStringField("version", controller.getValue().version());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  /** Returns the indented lines of a file. */
  public static String pretty(Content content) {
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(SEPARATORS)
            .withArrayIndenter(INDENTER)
            .withObjectIndenter(INDENTER);
    return compact(json -> content.write(json.setPrettyPrinter(printer))) + "\n";
  }
}
