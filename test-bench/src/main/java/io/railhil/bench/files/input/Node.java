package io.railhil.bench.files.input;

import static io.railhil.bench.files.input.Suggestions.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An immutable piece of an input file that knows where it stands: a map, a list, a single value or
 * nothing. Every accessor throws an {@link InputException} if the piece is not what it asks for.
 */
public final class Node {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern COMMA_NUMBER = Pattern.compile("[-+]?[\\d.]++,[\\d.,]++");

  /** Where a node stands; the label is how messages call it. */
  public record Place(String source, int line, String label) {}

  private final Place place;
  private final @Nullable String value;
  private final @Nullable List<Node> items;
  private final @Nullable Map<String, Node> entries;

  private Node(
      Place place,
      @Nullable String value,
      @Nullable List<Node> items,
      @Nullable Map<String, Node> entries) {
    this.place = place;
    this.value = value;
    this.items = items;
    this.entries = entries;
  }

  public static Node ofValue(Place place, @Nullable String value) {
    return new Node(place, value, null, null);
  }

  public static Node ofList(Place place, List<Node> items) {
    return new Node(place, null, List.copyOf(items), null);
  }

  public static Node ofMap(Place place, Map<String, Node> entries) {
    return new Node(place, null, null, Collections.unmodifiableMap(entries));
  }

  public Node at(Place other) {
    return new Node(other, value, items, entries);
  }

  /** Returns this under another name in messages. */
  public Node called(String label) {
    return at(new Place(place.source(), place.line(), label));
  }

  /** Returns the name of the file this came from. */
  public String source() {
    return place.source();
  }

  /** Returns the line, counted from 1. A map's value stands at the line of its key. */
  public int line() {
    return place.line();
  }

  /** Returns, for the caller to throw, an error at this node. */
  public InputException error(String cause) {
    return new InputException(place.source(), place.line(), cause);
  }

  public boolean isMap() {
    return entries != null;
  }

  public boolean isList() {
    return items != null;
  }

  /** Refuses any key but these, and returns this map. */
  public Node allow(String... keys) {
    return allow(List.of(keys));
  }

  /** Refuses any key but these, and returns this map. */
  public Node allow(Collection<String> keys) {
    for (String key : keys()) {
      if (!keys.contains(key)) {
        throw get(key)
            .error(
                NUMBER.matcher(key).matches()
                    ? "stray " + quote(key) + "; write numbers with a decimal point and no comma"
                    : Suggestions.unknown("key", key, keys));
      }
    }
    return this;
  }

  /** Returns this laid over a base: maps merge key by key, and anything else replaces. */
  public Node over(Node base) {
    if (entries == null || base.entries == null) {
      return this;
    }
    Map<String, Node> merged = new LinkedHashMap<>(base.entries);
    entries.forEach((key, own) -> merged.merge(key, own, (under, above) -> above.over(under)));
    return ofMap(place, merged);
  }

  /** Returns this without the keys, at any depth of maps, that have no value and are not spared. */
  public Node pruned(Set<String> spared) {
    if (entries == null) {
      return this;
    }
    Map<String, Node> kept = new LinkedHashMap<>(entries);
    kept.entrySet().removeIf(each -> each.getValue().isBlank() && !spared.contains(each.getKey()));
    kept.replaceAll((key, own) -> own.pruned(spared));
    return ofMap(place, kept);
  }

  private boolean isBlank() {
    return value == null && !isMap() && !isList();
  }

  /** Returns this map without a key. */
  public Node without(String key) {
    Map<String, Node> rest = new LinkedHashMap<>(map());
    rest.remove(key);
    return ofMap(place, rest);
  }

  /** Returns a single value that stands where this does. */
  public Node saying(String text) {
    return ofValue(place, text);
  }

  /** Returns this with every single value in it replaced, other than under the keys spared. */
  public Node replacing(UnaryOperator<Node> change, Set<String> spared) {
    if (entries != null) {
      Map<String, Node> changed = new LinkedHashMap<>(entries);
      changed.replaceAll((key, own) -> spared.contains(key) ? own : own.replacing(change, spared));
      return ofMap(place, changed);
    }
    if (items != null) {
      return ofList(place, items.stream().map(own -> own.replacing(change, spared)).toList());
    }
    return value == null || value.isBlank() ? this : change.apply(this).at(place);
  }

  /** Returns a map's keys in the file's order. */
  public Set<String> keys() {
    return map().keySet();
  }

  /** Returns the value of a key that must be there. */
  public Node get(String key) {
    return find(key).orElseThrow(() -> error(place.label() + " needs the key " + quote(key)));
  }

  public Optional<Node> find(String key) {
    return Optional.ofNullable(map().get(key));
  }

  /** Returns the map under a key, or an empty one that stands where this does. */
  public Node section(String key) {
    return find(key).orElseGet(() -> ofMap(place, Map.of()).called(key));
  }

  public boolean has(String key) {
    return map().containsKey(key);
  }

  /** Returns a list's entries. A key with nothing under it is an empty list. */
  public List<Node> list() {
    if (items == null && (value != null || entries != null)) {
      throw mismatch("a list, each entry starting with \"- \"");
    }
    return items == null ? List.of() : items;
  }

  /** Returns a single value, without surrounding white space. */
  public String text() {
    if (value == null || value.isBlank()) {
      throw mismatch("a single value");
    }
    return value.strip();
  }

  /** Returns a single value as it stands, which may be empty. */
  public String exactText() {
    if (isMap() || isList()) {
      throw mismatch("a single value");
    }
    return value == null ? "" : value;
  }

  public boolean bool() {
    return switch (value == null ? "" : value.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw mismatch("true or false");
    };
  }

  /** Returns a finite decimal number within the limits, both included. It may be quoted. */
  public double number(double min, double max) {
    double number = Double.parseDouble(numeral());
    if (!(number >= min && number <= max && Double.isFinite(number))) {
      throw mismatch(range("a number", min, max));
    }
    return number + 0.0; // Makes a negative zero positive.
  }

  /** Returns the number under a key of this map, or a default if the key is absent. */
  public double numberOr(String key, double min, double max, double byDefault) {
    return find(key).map(number -> number.number(min, max)).orElse(byDefault);
  }

  /** Returns the entries of a list that must have from {@code min} to {@code max}. */
  public List<Node> list(int min, int max) {
    int size = list().size();
    if (size < min || size > max) {
      throw error(
          place.label()
              + " has "
              + size
              + " entries; it needs "
              + (min == max ? min : min + " to " + max));
    }
    return list();
  }

  /** Returns a whole number within the limits, both included. */
  public int integer(int min, int max) {
    return (int) whole(min, max);
  }

  /** Returns a whole number of up to 64 bits within the limits, both included. */
  public long whole(long min, long max) {
    String wanted = "a whole number from " + min + " to " + max;
    long number;
    try {
      String numeral = numeral();
      if (numeral.length() > 40) {
        throw mismatch(wanted);
      }
      number = new BigDecimal(numeral).longValueExact();
    } catch (ArithmeticException | NumberFormatException e) {
      throw mismatch(wanted);
    }
    if (number < min || number > max) {
      throw mismatch(wanted);
    }
    return number;
  }

  /** Returns the value, which must be one of the choices. */
  public String choice(Collection<String> choices) {
    String text = text();
    if (!choices.contains(text)) {
      throw error(Suggestions.unknown(place.label(), text, choices));
    }
    return text;
  }

  /** Refuses a file whose {@code format} is not this one, and returns this map. */
  public Node requireFormat(String format) {
    Node stated =
        find("format")
            .orElseThrow(() -> error("the file needs the line \"format: " + format + '"'));
    if (!stated.text().equals(format)) {
      throw stated.mismatch(quote(format));
    }
    return this;
  }

  /**
   * Returns the content as text that layout, comments, key order and number spelling leave alone.
   */
  public String canonical() {
    if (entries != null) {
      return new TreeMap<>(entries)
          .entrySet().stream()
              .map(entry -> escaped(entry.getKey()) + ":" + entry.getValue().canonical())
              .collect(Collectors.joining(",", "{", "}"));
    }
    if (items != null) {
      return items.stream().map(Node::canonical).collect(Collectors.joining(",", "[", "]"));
    }
    if (value == null) {
      return "null";
    }
    String text = value.strip();
    return NUMBER.matcher(text).matches()
        ? Double.toString(Double.parseDouble(text) + 0.0)
        : escaped(text);
  }

  private static String escaped(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private Map<String, Node> map() {
    if (entries == null) {
      throw mismatch("a map of \"key: value\" pairs");
    }
    return entries;
  }

  private String numeral() {
    String text = value == null ? "" : value.strip().replace('−', '-');
    if (COMMA_NUMBER.matcher(text).matches()) {
      throw mismatch("a number with a decimal point and no comma");
    }
    if (!NUMBER.matcher(text).matches()) {
      throw mismatch("a plain number");
    }
    return text;
  }

  private InputException mismatch(String wanted) {
    if (value != null && NoBreakSpaces.followsKey(value)) {
      return error(NoBreakSpaces.CAUSE);
    }
    String found = value == null ? "empty" : quote(value);
    if (isMap() || isList()) {
      found = isMap() ? "a map" : "a list";
    }
    return error(place.label() + " is " + found + "; it must be " + wanted);
  }

  private static String range(String kind, double min, double max) {
    if (Double.isFinite(min) && Double.isFinite(max)) {
      return kind + " from " + plain(min) + " to " + plain(max);
    }
    if (Double.isFinite(min)) {
      return kind + ", at least " + plain(min);
    }
    return Double.isFinite(max) ? kind + ", at most " + plain(max) : kind + " of finite size";
  }

  static String plain(double number) {
    return new BigDecimal(number, MathContext.DECIMAL32).stripTrailingZeros().toPlainString();
  }
}
