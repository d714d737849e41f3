package io.railhil.bench.files.unit;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.bridge.bus.BitField;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a DBC file. Real ones break many rules, so it is strict only about the messages that are
 * used.
 */
final class Dbc implements BusDescription {
  private static final int MAX_MESSAGES = 10_000;
  private static final int MAX_SIGNALS = 512;
  private static final int MAX_RANGES = 256;
  private static final long UNUSED_SIGNALS_ID = 0xC0000000L;

  private static final Pattern MESSAGE = pattern("BO_ (\\d{1,10}+) (\\w++)~:~(\\d{1,4}+).*");
  private static final Pattern SIGNAL =
      pattern(
          "SG_ (\\w++)~(?:m(\\d{1,18}+))?(M)?~:~(\\d{1,5}+)~\\|~(\\d{1,4}+)~@~([01])~([-+])~\\(~(N)~,~(N)~\\)~\\[~(N)~\\|~(N)~]~\"([^\"]*+)\".*");
  private static final Pattern FLOAT = pattern("SIG_VALTYPE_ (\\d{1,10}+) (\\w++)~:?~([012])~;?");
  private static final Pattern RANGES =
      pattern("SG_MUL_VAL_ (\\d{1,10}+) (\\w++) (\\w++) ([-\\d,\\s]++);?");
  private static final Pattern ATTRIBUTE =
      pattern("BA_ \"(\\w++)\" (?:BO_ (\\d{1,10}+)|SG_ (\\d{1,10}+) (\\w++)) \"?([^\";]*+)\"?~;?");
  private static final Pattern DEFAULT = pattern("BA_DEF_DEF_ \"(\\w++)\" \"?([^\";]*+)\"?~;?");
  private static final Pattern FORMATS = pattern("BA_DEF_ BO_ \"VFrameFormat\" ENUM~(.*)");
  private static final Pattern ESCAPED_OR_QUOTE = Pattern.compile("\\\\\"|\"");

  private final String source;
  private final Map<Long, DbcMessage> byId = new LinkedHashMap<>();
  private final Map<String, DbcMessage> byName = new LinkedHashMap<>();
  private final Map<String, String> defaults = new HashMap<>();
  private List<String> frameFormats = List.of();
  private @Nullable DbcMessage current;

  /** A space stands for white space, ~ for any that there is, and N for a number. */
  private static Pattern pattern(String sketch) {
    return Pattern.compile(
        sketch
            .replace("(N)", "(" + Declared.NUMBER + ")")
            .replace(" ", "\\s++")
            .replace("~", "\\s*+"));
  }

  static Dbc read(Path file) {
    return new Dbc(file.toString(), TextFiles.read(file));
  }

  Dbc(String source, String text) {
    this.source = source;
    boolean inText = false;
    int number = 0;
    for (String line : (Iterable<String>) text.lines().map(String::strip)::iterator) {
      number++;
      // Quoted text may span lines, but a stray quote must not hide the rest of the file.
      inText &=
          Stream.of(MESSAGE, FLOAT, RANGES, ATTRIBUTE)
              .noneMatch(statement -> statement.matcher(line).matches());
      if (!inText) {
        statement(line, number);
      }
      boolean odd =
          ESCAPED_OR_QUOTE
                      .matcher(line)
                      .results()
                      .filter(quote -> quote.group().length() == 1)
                      .count()
                  % 2
              == 1;
      inText ^= odd && (inText || !line.startsWith("SG_ "));
    }
    for (DbcMessage message : byId.values()) {
      DbcMessage first =
          message.id == UNUSED_SIGNALS_ID ? null : byName.putIfAbsent(message.name, message);
      if (first != null) {
        first.fault =
            new InputException(
                source, message.line, "there are two messages called " + message.name);
      }
    }
    if (byName.isEmpty()) {
      throw new InputException(
          source, "this is no DBC file: it has no line such as \"BO_ 256 Name: 8 Sender\"");
    }
  }

  private void statement(String line, int number) {
    switch (line.split("\\s", 2)[0]) {
      case "BO_" -> message(line, number);
      case "SG_" -> signal(line, number);
      case "SIG_VALTYPE_" ->
          matching(
              FLOAT,
              line,
              found ->
                  part(found.group(1), found.group(2))
                      .filter(part -> !found.group(3).equals("0"))
                      .ifPresent(
                          part -> {
                            BitField was = part.field;
                            part.field =
                                new BitField(
                                    was.start(),
                                    was.bits(),
                                    was.bigEndian(),
                                    BitField.Coding.FLOAT,
                                    was.factor(),
                                    was.offset());
                          }));
      case "SG_MUL_VAL_" ->
          matching(
              RANGES,
              line,
              found ->
                  part(found.group(1), found.group(2))
                      .ifPresent(part -> ranges(part, found, number)));
      case "BA_" -> matching(ATTRIBUTE, line, this::attribute);
      case "BA_DEF_DEF_" ->
          matching(DEFAULT, line, found -> defaults.put(found.group(1), found.group(2).strip()));
      case "BA_DEF_" ->
          matching(FORMATS, line, found -> frameFormats = List.of(found.group(1).split(",", -1)));
      default -> {}
    }
  }

  private static void matching(Pattern statement, String line, Consumer<Matcher> action) {
    Matcher found = statement.matcher(line);
    if (found.matches()) {
      action.accept(found);
    }
  }

  private void message(String line, int number) {
    current = null;
    matching(
        MESSAGE,
        line,
        found -> {
          DbcMessage message =
              new DbcMessage(
                  source,
                  number,
                  Long.parseLong(found.group(1)),
                  found.group(2),
                  Integer.parseInt(found.group(3)));
          DbcMessage first = byId.putIfAbsent(message.id, message);
          if (first != null) {
            first.fault =
                new InputException(
                    source, number, "there are two messages with the id " + message.id);
          }
          current = message;
        });
    if (byId.size() > MAX_MESSAGES) {
      throw new InputException(
          source, number, "there are more than the limit of " + MAX_MESSAGES + " messages");
    }
  }

  private void signal(String line, int number) {
    DbcMessage message = current;
    Matcher found = SIGNAL.matcher(line);
    if (message == null) {
      return;
    }
    if (!found.matches() || message.parts.size() == MAX_SIGNALS) {
      message.fault =
          message.fault != null
              ? message.fault
              : new InputException(
                  source,
                  number,
                  found.matches()
                      ? "a message has at most " + MAX_SIGNALS + " signals"
                      : "this signal is not written as in: SG_ Name : 0|8@1+ (1,0) [0|0] \"unit\" Receiver");
      return;
    }
    BitField field =
        new BitField(
            Integer.parseInt(found.group(4)),
            Integer.parseInt(found.group(5)),
            found.group(6).equals("0"),
            found.group(7).equals("-") ? BitField.Coding.SIGNED : BitField.Coding.UNSIGNED,
            Double.parseDouble(found.group(8)),
            Double.parseDouble(found.group(9)));
    DbcMessage.Part part =
        new DbcMessage.Part(
            found.group(1),
            number,
            field,
            Double.parseDouble(found.group(10)),
            Double.parseDouble(found.group(11)),
            found.group(12));
    part.multiplexer = found.group(3) != null;
    part.ranges =
        found.group(2) == null ? List.of() : Collections.nCopies(2, Long.valueOf(found.group(2)));
    message.parts.add(part);
  }

  private Optional<DbcMessage.Part> part(String id, String name) {
    return Optional.ofNullable(byId.get(Long.valueOf(id))).flatMap(message -> message.part(name));
  }

  private void ranges(DbcMessage.Part part, Matcher found, int number) {
    String[] pairs = found.group(4).strip().split("\\s*+,\\s*+", MAX_RANGES);
    if (Arrays.stream(pairs).allMatch(pair -> pair.matches("\\d{1,18}-\\d{1,18}"))) {
      part.selector = found.group(3);
      part.ranges =
          Arrays.stream(pairs)
              .flatMap(pair -> Arrays.stream(pair.split("-", 2)))
              .map(Long::valueOf)
              .toList();
    } else {
      Objects.requireNonNull(byId.get(Long.valueOf(found.group(1)))).fault =
          new InputException(
              source, number, "this needs up to " + MAX_RANGES + " ranges, as in: 0-0, 3-5");
    }
  }

  private void attribute(Matcher found) {
    String value = found.group(5).strip();
    if (found.group(2) != null) {
      Optional.ofNullable(byId.get(Long.valueOf(found.group(2))))
          .ifPresent(
              message -> {
                message.attributes.put(found.group(1), value);
                message.name =
                    found.group(1).equals("SystemMessageLongSymbol") && value.matches("\\w+")
                        ? value
                        : message.name;
              });
    } else if (found.group(1).equals("SystemSignalLongSymbol")) {
      part(found.group(3), found.group(4)).ifPresent(part -> part.name = value);
    } else if (found.group(1).equals("GenSigStartValue")) {
      part(found.group(3), found.group(4)).ifPresent(part -> part.startRaw = number(value));
    }
  }

  private static double number(String text) {
    return text.matches(Declared.NUMBER) ? Double.parseDouble(text) : 0;
  }

  @Override
  public Map<String, Declared> declared() {
    Map<String, Declared> declared = new LinkedHashMap<>();
    byName.forEach(
        (name, message) ->
            message.parts.forEach(
                part ->
                    declared.put(
                        name + "." + part.name,
                        new Declared(name + "." + part.name, Declared.Way.EITHER, part.unit))));
    return declared;
  }

  @Override
  public Set<String> messageNames() {
    return byName.keySet();
  }

  @Override
  public Layout layout(String name) {
    DbcMessage message = Objects.requireNonNull(byName.get(name));
    String format = attributeOf(message, "VFrameFormat");
    boolean listed = format.matches("\\d{1,4}") && Integer.parseInt(format) < frameFormats.size();
    return message.layout(
        (listed ? frameFormats.get(Integer.parseInt(format)) : format).contains("FD"),
        number(attributeOf(message, "GenMsgCycleTime")));
  }

  private String attributeOf(DbcMessage message, String attribute) {
    return message.attributes.getOrDefault(attribute, defaults.getOrDefault(attribute, ""));
  }
}
