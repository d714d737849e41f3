package io.railhil.bridge.unit;

import com.google.protobuf.Descriptors.FieldDescriptor;
import io.railhil.proto.Command;
import io.railhil.proto.Frame;
import io.railhil.proto.Role;
import io.railhil.proto.v1.BcuCommandFrame;
import io.railhil.proto.v1.BcuSensorFrame;
import io.railhil.proto.v1.FrameHeader;
import io.railhil.proto.v1.TcuCommandFrame;
import io.railhil.proto.v1.TcuSensorFrame;
import io.railhil.proto.v1.VehicleData;
import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A field of a role's frames, or one entry or bit of it, as in {@code command.cylinder_bar[1]}. */
public final class UnitField {
  public static final String SENSORS = "sensors.";
  public static final String COMMAND = "command.";
  public static final String OWN_VALUES = COMMAND + "own_values";

  private static final Pattern FORM =
      Pattern.compile("((?:sensors|command)\\.\\w+)(?:\\[(\\d{1,3})])?");

  private final FieldDescriptor wire;
  private final Field member;
  private final boolean command;

  /** Counted from 0, or −1 for the whole field. */
  private final int index;

  private UnitField(FieldDescriptor wire, Field member, boolean command, int index) {
    this.wire = wire;
    this.member = member;
    this.command = command;
    this.index = index;
  }

  /** Returns the names of a role's fields. A command's header is the link's own business. */
  public static List<String> names(Role<?, ?> role) {
    return List.copyOf(all(role).keySet());
  }

  private static Map<String, FieldDescriptor> all(Role<?, ?> role) {
    boolean tcu = role.equals(Role.TCU);
    Map<String, FieldDescriptor> all = new LinkedHashMap<>();
    (tcu ? TcuSensorFrame.getDescriptor() : BcuSensorFrame.getDescriptor())
        .getFields().stream()
            .filter(field -> field.getNumber() != FrameHeader.RUN_ID_FIELD_NUMBER)
            .forEach(field -> all.put(SENSORS + field.getName(), field));
    (tcu ? TcuCommandFrame.getDescriptor() : BcuCommandFrame.getDescriptor())
        .getFields().stream()
            .filter(field -> field.getNumber() > FrameHeader.TIME_US_FIELD_NUMBER)
            .forEach(field -> all.put(COMMAND + field.getName(), field));
    return all;
  }

  /** Returns whether a name begins as a field of a frame does. */
  public static boolean isInFrame(String name) {
    return name.startsWith(SENSORS) || name.startsWith(COMMAND);
  }

  /**
   * Returns the field of a name, if the role has it.
   *
   * @throws IllegalArgumentException if it has, but not with such an entry
   */
  public static Optional<UnitField> named(Role<?, ?> role, String name) {
    Matcher parts = FORM.matcher(name);
    FieldDescriptor wire = parts.matches() ? all(role).get(parts.group(1)) : null;
    if (wire == null) {
      return Optional.empty();
    }
    boolean command = name.startsWith(COMMAND);
    VehicleData none = VehicleData.getDefaultInstance();
    Frame frame = command ? role.newCommand(none) : role.newSensors(none);
    int index = parts.group(2) == null ? -1 : Integer.parseInt(parts.group(2)) - 1;
    UnitField field;
    try {
      field = new UnitField(wire, frame.getClass().getField(wire.getJsonName()), command, index);
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException("every field of a message is one of its frame", e);
    }
    if (parts.group(2) == null ? wire.isRepeated() : !wire.isRepeated() && !field.isMask()) {
      throw new IllegalArgumentException(
          parts.group(1)
              + (wire.isRepeated()
                  ? " is a list; add an entry such as [1], or [*]"
                  : " has no entries"));
    }
    if (parts.group(2) != null && (index < 0 || index >= field.mostEntries())) {
      throw new IllegalArgumentException(
          "the entries of " + parts.group(1) + " count from 1 to " + field.mostEntries());
    }
    return Optional.of(field);
  }

  /** Returns its name without any entry. */
  public String whole() {
    return (command ? COMMAND : SENSORS) + wire.getName();
  }

  public boolean isCommand() {
    return command;
  }

  public boolean isMask() {
    return wire.getType() == FieldDescriptor.Type.FIXED64
        || wire.getType() == FieldDescriptor.Type.FIXED32;
  }

  /** Returns true for a flag or a bit of a mask. */
  public boolean isSwitch() {
    return wire.getType() == FieldDescriptor.Type.BOOL || (isMask() && index >= 0);
  }

  /** Returns whether both would set the same value. */
  public boolean overlaps(UnitField other) {
    return whole().equals(other.whole()) && (index == other.index || index < 0 || other.index < 0);
  }

  private int mostEntries() {
    if (whole().equals(OWN_VALUES)) {
      return Command.MAX_OWN_VALUES;
    }
    return wire.getType() == FieldDescriptor.Type.FIXED32 ? Integer.SIZE : Frame.MAX_ENTRIES;
  }

  /** Returns how many entries or bits it has on a vehicle, or 0 if it is a single value. */
  public int entries(Role<?, ?> role, VehicleData vehicle) {
    if (wire.isRepeated()) {
      return list(command ? role.newCommand(vehicle) : role.newSensors(vehicle)).length;
    }
    if (wire.getType() == FieldDescriptor.Type.FIXED64) {
      return role.equals(Role.TCU)
          ? vehicle.getDrive().getConverterCount()
          : vehicle.getAxlesCount();
    }
    return isMask() ? Integer.SIZE : 0;
  }

  boolean existsOn(Role<?, ?> role, VehicleData vehicle) {
    return index < entries(role, vehicle);
  }

  private float[] list(Frame frame) {
    try {
      return (float[]) member.get(frame);
    } catch (IllegalAccessException e) {
      throw new LinkageError("a frame's fields are public", e);
    }
  }

  double get(Frame frame) {
    try {
      if (wire.isRepeated()) {
        return list(frame)[index];
      }
      return switch (wire.getType()) {
        case BOOL -> member.getBoolean(frame) ? 1 : 0;
        case FLOAT, SINT32 -> member.getDouble(frame);
        default -> (double) (index < 0 ? bits(frame) : bits(frame) >>> index & 1);
      };
    } catch (IllegalAccessException e) {
      throw new LinkageError("a frame's fields are public", e);
    }
  }

  private long bits(Frame frame) throws IllegalAccessException {
    return member.getType() == int.class
        ? Integer.toUnsignedLong(member.getInt(frame))
        : member.getLong(frame);
  }

  /** Sets it. A flag or a bit is on unless the value rounds to 0. */
  void set(Frame frame, double value) {
    try {
      if (wire.isRepeated()) {
        list(frame)[index] = (float) value;
      } else if (member.getType() == float.class) {
        member.setFloat(frame, (float) value);
      } else if (!Double.isFinite(value)) {
        throw new IllegalArgumentException(this + " is not a number");
      } else if (member.getType() == boolean.class) {
        member.setBoolean(frame, Math.abs(value) >= 0.5);
      } else {
        long whole =
            index < 0
                ? Math.round(value)
                : (bits(frame) & ~(1L << index)) | (Math.abs(value) >= 0.5 ? 1L << index : 0);
        if (member.getType() == int.class) {
          member.setInt(frame, (int) whole);
        } else {
          member.setLong(frame, whole);
        }
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("a frame's fields are public", e);
    }
  }

  @Override
  public String toString() {
    return whole() + (index < 0 ? "" : "[" + (index + 1) + "]");
  }
}
