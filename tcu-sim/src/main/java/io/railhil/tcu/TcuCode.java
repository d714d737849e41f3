package io.railhil.tcu;

/** The reference TCU's diagnostic codes. Each is the bit of that number in its command. */
enum TcuCode {
  MOTOR_LOST(0),
  CONVERTER_LOST(1),
  LINE_DERATED(2),
  REGENERATION_REFUSED(3),
  BCU_SILENT(4),
  DRIVE_HOT(5),
  INPUTS_LATE(6),
  SLIPPING(7),
  SPEED_SENSOR(8),
  LANDED(9),
  RESISTOR_HOT(10),
  MOTOR_SHORTED(11);

  private final int bit;

  TcuCode(int bit) {
    this.bit = bit;
  }

  int when(boolean active) {
    return active ? 1 << bit : 0;
  }
}
