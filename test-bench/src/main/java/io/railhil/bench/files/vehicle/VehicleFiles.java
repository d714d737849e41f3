package io.railhil.bench.files.vehicle;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.bench.files.yaml.Railtoolkit;
import io.railhil.bench.files.yaml.Yaml;
import io.railhil.plant.vehicle.Require;
import io.railhil.plant.vehicle.Vehicle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Finds and reads vehicle files. The built-in vehicles are files of the same format. */
public final class VehicleFiles {
  public static final String FORMAT = "railhil-vehicle/1";

  private static final List<String> BUILT_IN =
      List.of(
          "korail-8200",
          "urban-maglev",
          "iran-dmu",
          "hemu-400x",
          "hemu-400x-service",
          "track-motor-car",
          "generic-metro",
          "generic-diesel-electric",
          "generic-tram");
  private static final Node FORMAT_LINE = Yaml.parse("a vehicle in place", "format: " + FORMAT);
  private static final int MAX_BASES = 8;

  /** Nothing under this key is an empty list, and does not take the key away. */
  private static final Set<String> MAY_BE_EMPTY = Set.of("heaviest_train");

  private static final Map<String, Node> TREES = new ConcurrentHashMap<>();
  private static final Map<String, VehicleFile> LOADED = new ConcurrentHashMap<>();

  private VehicleFiles() {}

  /** Returns the names of the built-in vehicles. */
  public static List<String> builtInNames() {
    return BUILT_IN;
  }

  /** Returns a built-in vehicle. */
  public static VehicleFile builtIn(String name) {
    return LOADED.computeIfAbsent(name, key -> read(builtInTree(key)));
  }

  private static Node builtInTree(String name) {
    return TREES.computeIfAbsent(name, key -> Yaml.parse(key, builtInText(key)));
  }

  /** Returns a built-in vehicle's file, with its comments. */
  public static String builtInText(String name) {
    Require.that(BUILT_IN.contains(name), Suggestions.unknown("vehicle", name, BUILT_IN));
    return TextFiles.resource(VehicleFiles.class, name + ".yaml");
  }

  /**
   * Reads the vehicle that a node holds or names: a built-in one, or a file relative to a folder.
   */
  public static VehicleFile load(Node reference, Path baseDir) {
    if (reference.isMap()) {
      return read(reference.has("format") ? reference : reference.over(FORMAT_LINE), baseDir);
    }
    return load(reference.text(), baseDir, reference::error);
  }

  /** Reads the vehicle that a {@code --vehicle} option names. */
  public static VehicleFile load(String reference) {
    return load(reference, Path.of(""), cause -> new InputException("--vehicle", cause));
  }

  private static VehicleFile load(
      String reference, Path baseDir, Function<String, InputException> error) {
    if (BUILT_IN.contains(reference)) {
      return builtIn(reference);
    }
    Path file =
        TextFiles.named(
            reference,
            baseDir,
            "vehicle",
            cause ->
                error.apply(
                    reference.matches("[^./\\\\\\p{Cc}]*")
                        ? Suggestions.unknown("vehicle", reference, BUILT_IN)
                        : cause));
    return read(Yaml.read(file), TextFiles.folderOf(file));
  }

  /** Reads a vehicle from its tree. */
  public static VehicleFile read(Node root) {
    return read(root, Path.of(""));
  }

  /** Reads a vehicle from its tree; the curves that it names are relative to {@code baseDir}. */
  public static VehicleFile read(Node root, Path baseDir) {
    if (Railtoolkit.is(root)) {
      throw root.error(
          "a railtoolkit train has no drives or brakes to simulate; it serves calc runtime and calc curves");
    }
    Node whole = resolved(root.requireFormat(FORMAT), baseDir, 0);
    CurveFiles curves = new CurveFiles(baseDir);
    List<String> assumed = new ArrayList<>();
    Vehicle vehicle = VehicleReader.read(whole, curves, assumed);
    return new VehicleFile(
        vehicle,
        Envelope.read(new Part(whole, assumed), vehicle),
        whole.canonical() + curves.canonical(),
        List.copyOf(assumed),
        List.copyOf(curves.notes));
  }

  private static Node resolved(Node root, Path baseDir, int depth) {
    if (!root.has("based_on")) {
      return root;
    }
    Node base = root.get("based_on");
    if (depth == MAX_BASES) {
      throw base.error(
          "more than the limit of " + MAX_BASES + " bases; is a file based on itself?");
    }
    if (base.text().matches("[^./\\\\]*")) {
      return root.over(resolved(builtInTree(base.choice(BUILT_IN)), baseDir, depth + 1))
          .pruned(MAY_BE_EMPTY);
    }
    Path file = TextFiles.named(base, baseDir, "vehicle");
    return root.over(
            resolved(Yaml.read(file).requireFormat(FORMAT), TextFiles.folderOf(file), depth + 1))
        .pruned(MAY_BE_EMPTY);
  }
}
