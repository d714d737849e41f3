package io.railhil.proto;

import io.railhil.proto.v1.TcuSensorFrame;
import io.railhil.proto.v1.VehicleData;
import io.railhil.proto.wire.InOrder;
import io.railhil.proto.wire.Wire;
import java.nio.ByteBuffer;

/** What both controllers see: the driver's levers, wheel speeds and brake pressures. */
public abstract sealed class Sensors extends Frame permits TcuSensors, BcuSensors {
  public float throttle;
  public float brake;
  public float dynamicBrake;
  public boolean emergency;
  public boolean parking;
  public int direction;
  public final float[] wheelSpeedMps;
  public final float[] cylinderBar;
  public float pipeBar;
  public boolean protectionOff;

  Sensors(VehicleData vehicle) {
    wheelSpeedMps = new float[vehicle.getAxlesCount()];
    cylinderBar = new float[vehicle.getAxlesCount()];
  }

  /** Appends the fields that have the same numbers in both sensor frames. */
  final void encodeShared(ByteBuffer out) {
    Wire.float32(out, TcuSensorFrame.THROTTLE_FIELD_NUMBER, throttle);
    Wire.float32(out, TcuSensorFrame.BRAKE_FIELD_NUMBER, brake);
    Wire.float32(out, TcuSensorFrame.DYNAMIC_BRAKE_FIELD_NUMBER, dynamicBrake);
    Wire.bool(out, TcuSensorFrame.EMERGENCY_FIELD_NUMBER, emergency);
    Wire.bool(out, TcuSensorFrame.PARKING_FIELD_NUMBER, parking);
    Wire.sint32(out, TcuSensorFrame.DIRECTION_FIELD_NUMBER, direction);
    Wire.floats(out, TcuSensorFrame.WHEEL_SPEED_MPS_FIELD_NUMBER, wheelSpeedMps);
    Wire.floats(out, TcuSensorFrame.CYLINDER_BAR_FIELD_NUMBER, cylinderBar);
    Wire.float32(out, TcuSensorFrame.PIPE_BAR_FIELD_NUMBER, pipeBar);
  }

  final void decodeShared(ByteBuffer in) {
    throttle = InOrder.float32(in, TcuSensorFrame.THROTTLE_FIELD_NUMBER);
    brake = InOrder.float32(in, TcuSensorFrame.BRAKE_FIELD_NUMBER);
    dynamicBrake = InOrder.float32(in, TcuSensorFrame.DYNAMIC_BRAKE_FIELD_NUMBER);
    emergency = InOrder.bool(in, TcuSensorFrame.EMERGENCY_FIELD_NUMBER);
    parking = InOrder.bool(in, TcuSensorFrame.PARKING_FIELD_NUMBER);
    direction = InOrder.sint32(in, TcuSensorFrame.DIRECTION_FIELD_NUMBER);
    InOrder.floats(in, TcuSensorFrame.WHEEL_SPEED_MPS_FIELD_NUMBER, wheelSpeedMps);
    InOrder.floats(in, TcuSensorFrame.CYLINDER_BAR_FIELD_NUMBER, cylinderBar);
    pipeBar = InOrder.float32(in, TcuSensorFrame.PIPE_BAR_FIELD_NUMBER);
  }

  final void copyShared(Sensors other) {
    copyHeader(other);
    protectionOff = other.protectionOff;
    throttle = other.throttle;
    brake = other.brake;
    dynamicBrake = other.dynamicBrake;
    emergency = other.emergency;
    parking = other.parking;
    direction = other.direction;
    System.arraycopy(other.wheelSpeedMps, 0, wheelSpeedMps, 0, wheelSpeedMps.length);
    System.arraycopy(other.cylinderBar, 0, cylinderBar, 0, cylinderBar.length);
    pipeBar = other.pipeBar;
  }
}
