package io.railhil.bridge;

import io.railhil.proto.Command;
import io.railhil.proto.Controller;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a controller calls its own values and its diagnostic codes. */
public record OwnNames(List<String> values, List<String> codes) {
  public static final OwnNames NONE = new OwnNames(List.of(), List.of());

  /** What a value's name must match. */
  public static final String VALUE_NAME = "\\w{1,31}";

  private static final int MAX_CODE_BYTES = 31;

  /** Refuses names that the protocol does not allow, with an {@link IllegalArgumentException}. */
  public OwnNames {
    values = List.copyOf(values);
    codes = List.copyOf(codes);
    if (values.size() > Command.MAX_OWN_VALUES
        || Set.copyOf(values).size() < values.size()
        || !values.stream().allMatch(name -> name.matches(VALUE_NAME))) {
      throw new IllegalArgumentException(
          "value_names must be up to 16 different names, each of 1 to 31 letters, digits or _");
    }
    if (codes.size() > Integer.SIZE
        || codes.stream()
            .anyMatch(name -> name.getBytes(StandardCharsets.UTF_8).length > MAX_CODE_BYTES)) {
      throw new IllegalArgumentException(
          "code_names must be up to 32 names, each of up to 31 bytes");
    }
  }

  public static OwnNames of(Controller<?, ?> controller) {
    return new OwnNames(controller.valueNames(), controller.codeNames());
  }

  /** Returns the codes of a mask, each with its name if it has one. */
  public String describe(int diagnostics) {
    return IntStream.range(0, Integer.SIZE)
        .filter(code -> (diagnostics >>> code & 1) != 0)
        .mapToObj(code -> (code + " " + (code < codes.size() ? codes.get(code) : "")).strip())
        .collect(Collectors.joining(", "));
  }
}
