package io.railhil.bench.files.unit;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Suggestions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An element of an XML file that knows where it stands. A file with a DOCTYPE is refused, so
 * nothing outside it is ever loaded.
 */
record XmlElement(
    String source,
    int line,
    String name,
    Map<String, String> attributes,
    List<XmlElement> children) {
  private static final int MAX_ELEMENTS = 500_000;
  private static final int MAX_DEPTH = 50;

  static XmlElement parse(String source, byte[] bytes) {
    Builder builder = new Builder(source);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new ByteArrayInputStream(bytes), builder);
    } catch (SAXParseException e) {
      String cause = String.valueOf(e.getMessage());
      throw new InputException(
          source,
          e.getLineNumber(),
          cause.contains("disallow-doctype")
              ? "a DOCTYPE is not allowed; remove it"
              : "this is not valid XML: " + Suggestions.printable(cause));
    } catch (SAXException | IOException e) {
      throw new InputException(
          source,
          "this is not valid XML: " + Suggestions.printable(String.valueOf(e.getMessage())));
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's parser has this feature", e);
    }
    return builder.open.element().children().get(0);
  }

  private static final class Builder extends DefaultHandler {
    private final String source;
    private final Deque<XmlElement> open = new ArrayDeque<>();
    private @Nullable Locator locator;
    private int count;

    Builder(String source) {
      this.source = source;
      open.push(new XmlElement(source, 1, "", Map.of(), new ArrayList<>()));
    }

    @Override
    public void setDocumentLocator(Locator given) {
      locator = given;
    }

    @Override
    public void startElement(String uri, String local, String tag, Attributes given) {
      Map<String, String> values = new HashMap<>();
      for (int i = 0; i < given.getLength(); i++) {
        values.put(given.getQName(i), given.getValue(i).strip());
      }
      XmlElement element =
          new XmlElement(
              source,
              locator == null ? 1 : locator.getLineNumber(),
              tag,
              values,
              new ArrayList<>());
      if (++count > MAX_ELEMENTS || open.size() > MAX_DEPTH) {
        throw element.error(
            "this is beyond the limits of "
                + MAX_ELEMENTS
                + " elements and "
                + MAX_DEPTH
                + " levels");
      }
      open.element().children().add(element);
      open.push(element);
    }

    @Override
    public void endElement(String uri, String local, String tag) {
      open.pop();
    }
  }

  InputException error(String cause) {
    return new InputException(source, line, cause);
  }

  /** Returns the elements at the end of a path of names below this one. */
  List<XmlElement> all(String... path) {
    List<XmlElement> found = List.of(this);
    for (String tag : path) {
      found =
          found.stream()
              .flatMap(each -> each.children().stream())
              .filter(each -> each.name().equals(tag))
              .toList();
    }
    return found;
  }

  /** Returns an attribute, or "" if it is absent. */
  String text(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  String needed(String attribute) {
    if (text(attribute).isEmpty()) {
      throw error(Suggestions.quote(name) + " needs the attribute " + attribute);
    }
    return text(attribute);
  }

  /**
   * Returns an attribute as a whole number of up to 32 bits, in decimal or after 0x in hexadecimal.
   */
  long whole(String attribute) {
    String text = needed(attribute);
    long value =
        text.matches("\\d{1,10}")
            ? Long.parseLong(text)
            : text.matches("0[xX]\\p{XDigit}{1,8}") ? Long.parseLong(text.substring(2), 16) : -1;
    if (value >>> Integer.SIZE != 0) {
      throw error(
          attribute
              + " is "
              + Suggestions.quote(text)
              + "; it must be a whole number of up to 32 bits");
    }
    return value;
  }

  long wholeOr(String attribute, long byDefault) {
    return text(attribute).isEmpty() ? byDefault : whole(attribute);
  }

  double numberOr(String attribute, double byDefault) {
    String text = text(attribute);
    if (!text.isEmpty()
        && !(text.matches(Declared.NUMBER) && Double.isFinite(Double.parseDouble(text)))) {
      throw error(attribute + " is " + Suggestions.quote(text) + "; it must be a number");
    }
    return text.isEmpty() ? byDefault : Double.parseDouble(text);
  }
}
