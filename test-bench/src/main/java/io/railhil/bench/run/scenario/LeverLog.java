package io.railhil.bench.run.scenario;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.bench.files.log.Log;
import io.railhil.bench.files.log.LogRows;
import io.railhil.bench.files.text.Digests;
import io.railhil.bench.files.text.Numbers;
import io.railhil.plant.Plant;
import io.railhil.plant.cab.Lever;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The moves of the levers that a logger's table gives. Each holds until the next. It is immutable
 * once read.
 */
public final class LeverLog {
  static final LeverLog NONE = new LeverLog(null);

  private static final int MAX_MOVES = 8_000_000;

  /** A transducer may read this far beyond a lever's travel. */
  private static final double OVERTRAVEL = 0.03;

  final List<String> notes = new ArrayList<>();
  private final List<Track> tracks = new ArrayList<>();
  private final @Nullable Inputs inputs;
  private int moves;
  private double fromS;

  /** All that the moves depend on, beside the table. */
  private record Inputs(String given, Path baseDir, Clock clock, long steps, List<String> levers) {}

  private static final class Track {
    final Lever lever;
    int[] steps = new int[16];
    float[] values = new float[16];
    int count;

    Track(Lever lever) {
      this.lever = lever;
    }

    String digest() {
      MessageDigest digest = Digests.sha256();
      ByteBuffer move = ByteBuffer.allocate(Integer.BYTES + Float.BYTES);
      for (int i = 0; i < count; i++) {
        digest.update(move.clear().putInt(steps[i]).putFloat(values[i]).flip());
      }
      return HexFormat.of().formatHex(digest.digest());
    }

    /** Returns true if it is one move more. */
    boolean add(int step, float value) {
      if (count > 0 && (steps[count - 1] == step || values[count - 1] == value)) {
        values[count - 1] = value;
        return false;
      }
      if (count == steps.length) {
        steps = Arrays.copyOf(steps, count + count / 2);
        values = Arrays.copyOf(values, steps.length);
      }
      steps[count] = step;
      values[count++] = value;
      return true;
    }
  }

  private LeverLog(@Nullable Inputs inputs) {
    this.inputs = inputs;
  }

  /**
   * Reads a scenario's {@code levers}: a table's path, or a map with that under {@code table}.
   *
   * @param earlier is returned instead, if it was read from the same inputs
   */
  static LeverLog read(
      Node given, Path baseDir, Plant plant, Clock clock, long steps, LeverLog earlier) {
    List<String> names = plant.levers().stream().map(Lever::name).toList();
    Inputs inputs = new Inputs(given.canonical(), baseDir, clock, steps, names);
    if (inputs.equals(earlier.inputs)) {
      return earlier;
    }
    Map<String, String> headings = new LinkedHashMap<>();
    LeverLog levers = new LeverLog(inputs);
    if (given.isMap()) {
      Node columns =
          given
              .allow("table", "columns", "from_s")
              .section("columns")
              .allow(Stream.concat(Stream.of(Log.TIME), names.stream()).toList());
      columns.keys().forEach(name -> headings.put(name, columns.get(name).text()));
      levers.fromS = given.numberOr("from_s", -1e9, 1e9, 0);
    }
    Log log =
        new Log(
            TextFiles.named(given.isMap() ? given.get("table") : given, baseDir, "table"),
            names,
            headings,
            names.stream()
                .collect(Collectors.toMap(name -> name, name -> name.replace("driver.", ""))));

    log.signals()
        .forEach(name -> levers.tracks.add(new Track(plant.levers().get(names.indexOf(name)))));
    levers.follow(log, clock, steps);
    if (levers.tracks.isEmpty() || levers.tracks.stream().anyMatch(track -> track.count == 0)) {
      throw given.error(
          levers.tracks.isEmpty()
              ? "no column of its table is named after a lever; match one, as in columns: { driver.brake: HEADING }"
              : "a lever's column has no value within the run; from_s gives the table's time at which the run starts");
    }
    log.passedOver()
        .forEach(
            (heading, nearest) -> {
              if (!nearest.isEmpty() && heading.startsWith("driver")) {
                throw given.error(
                    "the table's column "
                        + Suggestions.quote(heading)
                        + " moves no lever; did you mean "
                        + nearest
                        + "?");
              }
            });
    levers.notes.add(
        "From " + log.file() + " come the moves of " + String.join(", ", log.signals()) + ".");
    return levers;
  }

  private void follow(Log log, Clock clock, long steps) {
    double lastS = 0;
    try (LogRows rows = log.rows(log.countsFromEpoch())) {
      for (double[] row = rows.next(); row != null; row = rows.next()) {
        lastS = row[0] - fromS;
        if (lastS > clock.timeS(steps)) {
          break;
        }
        for (int i = 0; i < tracks.size(); i++) {
          boolean moved =
              !Double.isNaN(row[i + 1])
                  && tracks
                      .get(i)
                      .add(
                          (int) clock.stepFrom(Math.max(0, lastS)),
                          position(tracks.get(i).lever, row[i + 1], rows));
          if (moved && ++moves > MAX_MOVES) {
            throw rows.error("the levers move more than the limit of " + MAX_MOVES + " times");
          }
        }
      }
      notes.addAll(rows.notes());
    }
    if (lastS < clock.timeS(steps) - 1) {
      notes.add(
          "The levers' table ends at "
              + Numbers.significant(lastS, 6)
              + " s, and they then stay where they are.");
    }
  }

  private static float position(Lever lever, double value, LogRows rows) {
    if (value < lever.min() - OVERTRAVEL || value > lever.max() + OVERTRAVEL) {
      throw rows.error(
          "%s is %s, and must be from %s to %s; a column in percent needs %% in its heading"
              .formatted(
                  lever.name(),
                  Numbers.significant(value, 6),
                  Numbers.plain(lever.min()),
                  Numbers.plain(lever.max())));
    }
    return (float)
        Math.max(lever.min(), Math.min(lever.max(), lever.whole() ? Math.rint(value) : value));
  }

  /** Returns the table's time at which the run starts. */
  public double fromS() {
    return fromS;
  }

  List<String> names() {
    return tracks.stream().map(track -> track.lever.name()).toList();
  }

  /** Returns a digest of its moves, for the hash of a run's inputs. */
  String canonical() {
    return tracks.stream()
        .map(track -> "\n" + track.lever.name() + " " + track.digest())
        .collect(Collectors.joining());
  }

  /** Returns what moves a plant's levers, given each step in turn. It allocates nothing. */
  public LongConsumer bind(Plant plant) {
    Track[] all = tracks.toArray(Track[]::new);
    DoubleConsumer[] setters =
        tracks.stream()
            .map(track -> Lever.named(plant.levers(), track.lever.name()).setter())
            .toArray(DoubleConsumer[]::new);
    int[] next = new int[all.length];
    return step -> {
      for (int i = 0; i < all.length; i++) {
        if (next[i] < all[i].count && all[i].steps[next[i]] <= step) {
          setters[i].accept(all[i].values[next[i]++]);
        }
      }
    };
  }
}
