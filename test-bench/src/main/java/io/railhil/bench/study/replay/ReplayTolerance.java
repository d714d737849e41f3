package io.railhil.bench.study.replay;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import io.railhil.bench.files.input.Tolerances;
import io.railhil.bench.files.text.Numbers;
import io.railhil.proto.Command;
import io.railhil.proto.v1.BcuCommandFrame;
import io.railhil.proto.v1.FrameHeader;
import io.railhil.proto.v1.TcuCommandFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How far a command's quantities may be from the recorded ones. Flags and masks must be equal. */
public final class ReplayTolerance {
  /** These are for the controller's author, and act on nothing. */
  private static final String OWN_VALUES = "own_values";

  private final Tolerances absolute;
  private final double share;

  /** Allows a field its absolute tolerance plus a share of its recorded value. */
  public ReplayTolerance(Tolerances absolute, double share) {
    this.absolute = absolute;
    this.share = share;
    absolute.requireAmong(
        "quantity",
        Stream.of(TcuCommandFrame.getDescriptor(), BcuCommandFrame.getDescriptor())
            .flatMap(type -> type.getFields().stream())
            .filter(field -> field.getJavaType() == FieldDescriptor.JavaType.FLOAT)
            .map(FieldDescriptor::getName)
            .filter(name -> !name.equals(OWN_VALUES))
            .toList());
  }

  /** Returns a line for each value that is further off than allowed. */
  List<String> breaches(Command recorded, Command replayed) {
    Message was = (Message) recorded.toMessage();
    Message now = (Message) replayed.toMessage();
    List<String> lines = new ArrayList<>();
    for (FieldDescriptor field : was.getDescriptorForType().getFields()) {
      if (field.getName().equals(OWN_VALUES)) {
        continue;
      }
      if (field.isRepeated()) {
        for (int i = 0; i < was.getRepeatedFieldCount(field); i++) {
          String label = field.getName() + ", entry " + (i + 1);
          breach(field, was.getRepeatedField(field, i), now.getRepeatedField(field, i))
              .ifPresent(text -> lines.add(label + ": " + text));
        }
      } else if (field.getNumber() > FrameHeader.TIME_US_FIELD_NUMBER) {
        breach(field, was.getField(field), now.getField(field))
            .ifPresent(text -> lines.add(field.getName() + ": " + text));
      }
    }
    return lines;
  }

  private Optional<String> breach(FieldDescriptor field, Object was, Object now) {
    if (was.equals(now)) {
      return Optional.empty();
    }
    if (was instanceof Float before && now instanceof Float after && Float.isFinite(before)) {
      double allowed = absolute.of(field.getName()).orElse(0.0) + share * Math.abs(before);
      return Math.abs((double) after - before) <= allowed
          ? Optional.empty()
          : Optional.of(
              "recorded %s, replayed %s, tolerance %s"
                  .formatted(was, now, Numbers.significant(allowed, 4)));
    }
    return Optional.of("recorded " + spelled(was) + ", replayed " + spelled(now));
  }

  /** A command's whole numbers are all masks. */
  private static String spelled(Object value) {
    if (value instanceof Integer mask) {
      return "0x" + Integer.toHexString(mask);
    }
    return value instanceof Long mask ? "0x" + Long.toHexString(mask) : value.toString();
  }
}
