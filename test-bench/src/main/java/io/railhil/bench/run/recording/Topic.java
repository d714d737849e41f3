package io.railhil.bench.run.recording;

import io.railhil.proto.Frame;
import io.railhil.proto.Role;
import io.railhil.proto.Sensors;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import org.jspecify.annotations.Nullable;

/** The channels of a recording. */
public enum Topic {
  TCU_SETUP(1, "/tcu/setup"),
  TCU_SENSORS(2, "/tcu/sensors"),
  TCU_COMMAND(3, "/tcu/command"),
  BCU_SETUP(4, "/bcu/setup"),
  BCU_SENSORS(5, "/bcu/sensors"),
  BCU_COMMAND(6, "/bcu/command"),
  SIGNALS(7, "/signals");

  /** The version of this layout, which each channel's metadata holds under {@code format}. */
  static final String FORMAT = "railhil-recording/1";

  /** The length of an array that has a place for each id. */
  static final int IDS = values().length + 1;

  final int id;
  final String path;

  Topic(int id, String path) {
    this.id = id;
    this.path = path;
  }

  /** Returns whose link this is, or null for the signals. */
  public @Nullable Role<?, ?> role() {
    return switch (this) {
      case TCU_SETUP, TCU_SENSORS, TCU_COMMAND -> Role.TCU;
      case BCU_SETUP, BCU_SENSORS, BCU_COMMAND -> Role.BCU;
      case SIGNALS -> null;
    };
  }

  static Topic of(Frame frame) {
    if (frame instanceof Sensors) {
      return frame instanceof TcuSensors ? TCU_SENSORS : BCU_SENSORS;
    }
    return frame instanceof TcuCommand ? TCU_COMMAND : BCU_COMMAND;
  }
}
