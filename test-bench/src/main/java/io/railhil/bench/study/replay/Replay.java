package io.railhil.bench.study.replay;

import com.google.protobuf.InvalidProtocolBufferException;
import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.files.text.Progress;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.recording.RecordingReader;
import io.railhil.bridge.ControllerLink;
import io.railhil.bridge.LinkException;
import io.railhil.proto.Command;
import io.railhil.proto.Role;
import io.railhil.proto.Sensors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Plays a recording to one controller or both, up to the first command that differs. */
public final class Replay {
  /** A verdict, and the lines that explain it. */
  public record Outcome(Verdict verdict, List<String> lines) {}

  private final ReplayTolerance allowance;
  private final Map<Role<?, ?>, ReplayedController<?, ?>> cast = new LinkedHashMap<>();
  private long reachedUs;

  public Replay(ReplayTolerance allowance) {
    this.allowance = allowance;
  }

  /** Puts a controller in a role. The frames of a role that has none are passed over. */
  public <S extends Sensors, C extends Command> void cast(
      Role<S, C> role, ControllerLink<S, C> link) {
    cast.put(role, new ReplayedController<>(role, link, allowance));
  }

  /** Plays, once. It passes only if the recording is whole and every role has been compared. */
  public Outcome play(RecordingReader recording, Progress progress) {
    try {
      for (RecordingReader.Entry entry = recording.next();
          entry != null;
          entry = recording.next()) {
        if (Thread.currentThread().isInterrupted()) {
          return stopped("interrupted");
        }
        reachedUs = entry.timeUs();
        progress.reach(recording.bytesRead());
        List<String> difference = take(entry);
        if (!difference.isEmpty()) {
          return outcome(Verdict.FAIL, difference);
        }
      }
    } catch (InvalidProtocolBufferException e) {
      throw recording.damaged("a message at " + reached() + " is bad: " + e.getMessage());
    } catch (LinkException e) {
      return stopped(String.valueOf(e.getMessage()));
    } finally {
      cast.values().forEach(ReplayedController::finish);
    }
    List<String> doubts = new ArrayList<>();
    if (!recording.isWhole()) {
      doubts.add(
          "The recording is truncated. It was replayed as far as it goes, to " + reached() + ".");
    }
    cast.values().forEach(each -> each.doubt().ifPresent(doubts::add));
    return doubts.isEmpty()
        ? outcome(
            Verdict.PASS, List.of("Every command agrees with the recording, to " + reached() + "."))
        : outcome(Verdict.INCONCLUSIVE, doubts);
  }

  private List<String> take(RecordingReader.Entry entry)
      throws InvalidProtocolBufferException, LinkException {
    Role<?, ?> role = entry.topic().role();
    ReplayedController<?, ?> controller = cast.get(role);
    if (controller == null) {
      return List.of();
    }
    byte[] bytes = entry.data().toByteArray();
    try {
      switch (entry.topic()) {
        case TCU_SETUP, BCU_SETUP -> controller.setUp(bytes);
        case TCU_SENSORS, BCU_SENSORS -> controller.feed(bytes);
        default -> {
          return controller.compare(bytes);
        }
      }
    } catch (RuntimeException e) {
      throw new LinkException("the " + role + " controller failed with " + e, e);
    }
    return List.of();
  }

  private Outcome stopped(String why) {
    return outcome(Verdict.INCONCLUSIVE, List.of("Stopped at " + reached() + ": " + why));
  }

  private Outcome outcome(Verdict verdict, List<String> findings) {
    return new Outcome(
        verdict,
        Stream.concat(findings.stream(), cast.values().stream().map(ReplayedController::tally))
            .toList());
  }

  private String reached() {
    return Numbers.plain(reachedUs / 1e6) + " s";
  }
}
