package io.railhil.bench.files.unit;

import io.railhil.bench.files.input.Suggestions;
import io.railhil.bridge.fmu.FmuType;
import io.railhil.bridge.fmu.FmuVariable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What a run needs of an FMU's modelDescription.xml. The rest is passed over, valid or not. */
final class FmuDescription {
  private static final int MAX_NUMBERS = 200_000;

  final int fmiVersion;
  final String name;
  final String version;
  final String token;
  final String identifier;

  /** The step that the model takes inside, or 0 if it does not say. */
  final double stepS;

  final Map<String, Declared> declared = new LinkedHashMap<>();
  final Map<String, FmuVariable> variables = new HashMap<>();

  private final Map<String, String> unitOfType = new HashMap<>();
  private final Map<Long, XmlElement> byReference = new HashMap<>();

  FmuDescription(XmlElement root) {
    if (!root.name().equals("fmiModelDescription")) {
      throw root.error("this is no FMI model description");
    }
    String stated = root.needed("fmiVersion");
    if (!stated.matches("[23]\\..*")) {
      throw root.error(
          "this FMU is of FMI "
              + Suggestions.quote(stated)
              + ", and railhil runs FMI 2.0 and 3.0; ask its supplier to export it again for one of those, for co-simulation");
    }
    fmiVersion = stated.charAt(0) - '0';
    XmlElement simulation =
        root.all("CoSimulation").stream()
            .findFirst()
            .orElseThrow(
                () ->
                    root.error(
                        "this FMU is for "
                            + (root.all("ModelExchange").isEmpty()
                                ? "scheduled execution"
                                : "model exchange")
                            + " only; ask its supplier for a co-simulation FMU"));
    identifier = simulation.needed("modelIdentifier");
    if (!identifier.matches("[\\w.-]+")) {
      throw simulation.error(
          "modelIdentifier " + Suggestions.quote(identifier) + " is no name for a library");
    }
    name = root.text("modelName").isEmpty() ? identifier : root.text("modelName");
    version = root.text("version");
    token = root.text(fmiVersion == 2 ? "guid" : "instantiationToken");
    stepS =
        Stream.concat(
                Stream.of(simulation.text("fixedInternalStepSize")),
                root.all("DefaultExperiment").stream().map(it -> it.text("stepSize")))
            .filter(text -> text.matches(Declared.NUMBER))
            .mapToDouble(Double::parseDouble)
            .findFirst()
            .orElse(0);
    root.all("TypeDefinitions")
        .forEach(
            types ->
                types
                    .children()
                    .forEach(type -> unitOfType.put(type.text("name"), typed(type).text("unit"))));
    List<XmlElement> all =
        root.all("ModelVariables").stream().flatMap(list -> list.children().stream()).toList();
    all.forEach(variable -> byReference.put(variable.wholeOr("valueReference", -1), variable));
    all.forEach(
        variable ->
            FmuType.of(fmiVersion, typed(variable).name()).ifPresent(type -> add(variable, type)));
  }

  /** FMI 2 has the type as a child. */
  private XmlElement typed(XmlElement element) {
    return fmiVersion == 3 || element.children().isEmpty() ? element : element.children().get(0);
  }

  private void add(XmlElement variable, FmuType type) {
    Declared.Way way =
        switch (variable.text("causality")) {
          case "input" -> Declared.Way.INPUT;
          case "output" -> Declared.Way.OUTPUT;
          case "parameter" -> Declared.Way.PARAMETER;
          default -> Declared.Way.INNER;
        };
    XmlElement typed = typed(variable);
    String unit =
        typed.text("unit").isEmpty()
            ? unitOfType.getOrDefault(typed.text("declaredType"), "")
            : typed.text("unit");
    List<String> entries = entries(variable);
    List<Double> given =
        Pattern.compile("\\s+")
            .splitAsStream(typed.text("start"))
            .map(FmuDescription::start)
            .toList();
    List<Double> starts =
        IntStream.range(0, entries.size())
            .mapToObj(i -> given.get(Math.min(i, given.size() - 1)))
            .toList();
    int reference = (int) variable.whole("valueReference");
    for (XmlElement named :
        Stream.concat(Stream.of(variable), variable.all("Alias").stream()).toList()) {
      requireRoom(named, entries.size());
      for (int i = 0; i < entries.size(); i++) {
        String own = named.needed("name") + entries.get(i);
        declared.put(own, new Declared(own, way, unit));
        variables.put(
            own, new FmuVariable(type, reference, starts, i, way == Declared.Way.PARAMETER));
      }
    }
  }

  private void requireRoom(XmlElement variable, long numbers) {
    if (numbers > MAX_NUMBERS - variables.size()) {
      throw variable.error("the model has more than the limit of " + MAX_NUMBERS + " numbers");
    }
  }

  private static double start(String text) {
    return text.matches(Declared.NUMBER) ? Double.parseDouble(text) : text.equals("true") ? 1 : 0;
  }

  /**
   * Returns what follows the name for each entry of an array, such as "[1,2]", in the order of its
   * values.
   */
  private List<String> entries(XmlElement variable) {
    List<String> entries = List.of("");
    for (XmlElement dimension : variable.all("Dimension")) {
      XmlElement sized =
          dimension.text("start").isEmpty()
              ? byReference.get(dimension.whole("valueReference"))
              : dimension;
      if (sized == null) {
        throw dimension.error("no variable has the reference that this dimension names");
      }
      long size = sized.whole("start");
      requireRoom(variable, size * entries.size());
      entries =
          entries.stream()
              .flatMap(before -> LongStream.rangeClosed(1, size).mapToObj(i -> before + "," + i))
              .toList();
    }
    return entries.stream()
        .map(entry -> entry.isEmpty() ? "" : "[" + entry.substring(1) + "]")
        .toList();
  }
}
