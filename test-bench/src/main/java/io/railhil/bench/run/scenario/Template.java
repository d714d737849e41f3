package io.railhil.bench.run.scenario;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.Suggestions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A scenario with its parameters still open. {@code $name} stands for a parameter's value. */
public final class Template {
  private static final int MAX_PARAMETERS = 32;
  private static final Pattern USE = Pattern.compile("\\$([A-Za-z_]\\w*)");
  private static final Set<String> TEXTS = Set.of("name", "description");

  private final Node body;
  private final List<Parameter> parameters = new ArrayList<>();

  /** Reads the parameters, if there are any, and refuses one that nothing uses. */
  public Template(Node root) {
    body = root.without("parameters");
    Node declared = root.find("parameters").orElse(null);
    if (declared == null) {
      return;
    }
    if (declared.keys().size() > MAX_PARAMETERS) {
      throw declared.error("more than the limit of " + MAX_PARAMETERS + " parameters");
    }
    Set<String> used = new HashSet<>();
    body.replacing(
        value -> {
          USE.matcher(value.text()).results().forEach(use -> used.add(use.group(1)));
          return value;
        },
        TEXTS);
    for (String name : declared.keys()) {
      if (!used.contains(name)) {
        throw declared
            .get(name)
            .error(
                "nothing uses "
                    + Suggestions.quote("$" + name)
                    + ", so varying it would test nothing");
      }
      parameters.add(Parameter.read(name, declared.get(name)));
    }
  }

  public List<Parameter> parameters() {
    return List.copyOf(parameters);
  }

  public double[] defaults() {
    return parameters.stream().mapToDouble(Parameter::byDefault).toArray();
  }

  /** Returns the plain scenario that has these values. */
  public Node with(double[] values) {
    return parameters.isEmpty() ? body : body.replacing(value -> filled(value, values), TEXTS);
  }

  private Node filled(Node value, double[] values) {
    Matcher uses = USE.matcher(value.text());
    if (uses.matches()) {
      return node(value, uses.group(1), values);
    }
    return value.saying(
        uses.replaceAll(
            use -> {
              String text = node(value, use.group(1), values).text();
              return Matcher.quoteReplacement(text.startsWith("-") ? "(" + text + ")" : text);
            }));
  }

  private Node node(Node use, String name, double[] values) {
    List<String> names = parameters.stream().map(Parameter::name).toList();
    int index = names.indexOf(name);
    if (index < 0) {
      throw use.error(Suggestions.unknown("parameter", name, names));
    }
    Parameter parameter = parameters.get(index);
    return parameter.choices().isEmpty()
        ? use.saying(parameter.text(values[index]))
        : parameter.choices().get((int) values[index]);
  }
}
