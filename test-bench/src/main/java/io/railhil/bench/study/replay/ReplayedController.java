package io.railhil.bench.study.replay;

import com.google.protobuf.InvalidProtocolBufferException;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.text.Numbers;
import io.railhil.bridge.ControllerLink;
import io.railhil.bridge.LinkException;
import io.railhil.proto.Command;
import io.railhil.proto.Frame;
import io.railhil.proto.Identity;
import io.railhil.proto.Role;
import io.railhil.proto.Sensors;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.v1.VehicleData;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A controller that is given, in lockstep, the frames that another was given in a recording. */
final class ReplayedController<S extends Sensors, C extends Command> {
  /** In real time an answer is recorded when it came, which may be many frames later. */
  private static final int KEPT_ANSWERS = 1 << 14;

  private final Role<S, C> role;
  private final ControllerLink<S, C> link;
  private final ReplayTolerance allowance;
  private final NavigableMap<Long, byte[]> answers = new TreeMap<>();
  private final ByteBuffer scratch = ByteBuffer.allocate(Frame.MAX_BYTES);
  private VehicleData vehicle = VehicleData.getDefaultInstance();
  private S sensors;
  private C answer;
  private @Nullable Identity identity;
  private long runId;
  private long recordedRunId;
  private long newestStep = -1;
  private long fed;
  private long compared;
  private long unmatched;

  ReplayedController(Role<S, C> role, ControllerLink<S, C> link, ReplayTolerance allowance) {
    this.role = role;
    this.link = link;
    this.allowance = allowance;
    sensors = role.newSensors(vehicle);
    answer = role.newCommand(vehicle);
  }

  /** Starts the controller afresh, as the recorded one was. */
  void setUp(byte[] bytes) throws InvalidProtocolBufferException, LinkException {
    Setup setup = Setup.parseFrom(bytes);
    vehicle = setup.getVehicle();
    if (IntStream.of(
            vehicle.getAxlesCount(),
            vehicle.getCarsCount(),
            vehicle.getDrive().getConverterCount(),
            vehicle.getSupply().getConverters())
        .anyMatch(count -> count < 0 || count > Frame.MAX_ENTRIES)) {
      throw new InvalidProtocolBufferException("the vehicle is larger than a frame can carry");
    }
    sensors = role.newSensors(vehicle);
    answer = role.newCommand(vehicle);
    answers.clear();
    recordedRunId = setup.getRunId();
    // A controller that outlives the recorded run must not take this for more of it.
    runId = ThreadLocalRandom.current().nextLong(1, Long.MAX_VALUE);
    link.finish();
    identity = link.open(setup.toBuilder().setRunId(runId).build());
  }

  void feed(byte[] bytes) throws InvalidProtocolBufferException, LinkException {
    if (identity == null) {
      throw new InvalidProtocolBufferException("it comes before any set-up");
    }
    sensors.parse(bytes);
    sensors.runId = runId;
    link.send(sensors);
    fed++;
    if (sensors.step > newestStep) {
      newestStep = sensors.step;
      link.receive(answer);
      answer.runId = recordedRunId;
      answer.encode(scratch.clear());
      answers.put(newestStep, Arrays.copyOf(scratch.array(), scratch.position()));
      if (answers.size() > KEPT_ANSWERS) {
        answers.pollFirstEntry();
      }
    }
  }

  /**
   * Returns how this controller's answer differs from a recorded command: no lines if it agrees.
   */
  List<String> compare(byte[] bytes) throws InvalidProtocolBufferException {
    C recorded = role.newCommand(vehicle);
    recorded.parse(bytes);
    byte[] given = answers.get(recorded.step);
    if (given == null) {
      unmatched++;
      return List.of();
    }
    compared++;
    if (Arrays.equals(given, bytes)) {
      return List.of();
    }
    C replayed = role.newCommand(vehicle);
    replayed.parse(given);
    List<String> breaches = allowance.breaches(recorded, replayed);
    if (breaches.isEmpty()) {
      return breaches;
    }
    String heading =
        "The first difference is in the %s command for step %d, at %s s:"
            .formatted(role, recorded.step, Numbers.plain(replayed.timeUs / 1e6));
    return Stream.concat(Stream.of(heading), breaches.stream().map(line -> "  " + line)).toList();
  }

  /** Returns what keeps agreement so far from being a pass. */
  Optional<String> doubt() {
    if (compared == 0) {
      return Optional.of("No " + role + " command was compared.");
    }
    return unmatched == 0
        ? Optional.empty()
        : Optional.of(
            unmatched + " recorded " + role + " commands answer no frame that was replayed.");
  }

  String tally() {
    String who = identity == null ? "not set up" : identity.name() + " " + identity.version();
    return "%s (%s): %d frames fed, %d commands compared"
        .formatted(role, Suggestions.printable(who), fed, compared);
  }

  void finish() {
    link.finish();
  }
}
