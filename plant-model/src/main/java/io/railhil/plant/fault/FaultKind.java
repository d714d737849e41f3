package io.railhil.plant.fault;

import java.util.Locale;

/**
 * Every kind of fault. A run's {@link FaultCatalogue} has those that its vehicle and links can
 * have.
 */
public enum FaultKind {
  MOTOR_LOSS,
  MOTOR_SHORT,
  ENGINE_LOSS,
  OVER_TEMPERATURE,
  HOT_ROTOR,
  ELECTRIC_BRAKE_LOSS,
  GENERATOR_LOSS,
  CONVERTER_LOSS,
  HOT_RESISTOR,
  LINE_SAG,
  OVER_VOLTAGE,
  NO_REGENERATION,
  FLAT_BATTERY,
  PANTOGRAPH_BOUNCE,
  SPEED_SENSOR,
  SHAFT_SENSOR,
  CURRENT_SENSOR,
  PRESSURE_SENSOR,
  LOAD_SENSOR,
  STUCK_VALVE,
  CYLINDER_LEAK,
  AIR_LEAK,
  PIPE_RUPTURE,
  TRACK_BRAKE_LOSS,
  COMPRESSOR_FAILURE,
  ISOLATED_BOGIE,
  FADED_PADS,
  DRAGGING_PARKING_BRAKE,
  BCU_LOSS,
  LEVITATION_LOSS,
  WHEEL_DIAMETER,
  RAIL,
  OWN_RAIL,
  ADHESION_LOSS,
  SANDER_FAILURE,
  LINK_DELAY,
  LINK_JITTER,
  LINK_LOSS,
  LINK_DUPLICATION,
  LINK_REORDERING,
  LINK_OUTAGE,
  BUS_OUTAGE,
  BUS_DELAY,
  TCU_FROZEN,
  TCU_RESET,
  BCU_FROZEN,
  BCU_RESET,
  FROZEN_COUNTER,
  BAD_CHECKSUM,
  MESSAGE_LOSS;

  /** Returns the name that scenarios use. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the name of the signal that counts the faults of this kind which are acting. */
  public String signal() {
    return "fault." + name().toLowerCase(Locale.ROOT);
  }

  /** Returns true if it is over at once, however long it is left acting. */
  public boolean isMomentary() {
    return this == TCU_RESET || this == BCU_RESET;
  }
}
