package io.railhil.proto;

import com.google.protobuf.InvalidProtocolBufferException;
import io.railhil.proto.v1.TcuSensorFrame;
import io.railhil.proto.v1.VehicleData;
import io.railhil.proto.wire.InOrder;
import io.railhil.proto.wire.Wire;
import java.nio.ByteBuffer;

/**
 * What a traction control unit sees in one cycle. {@link TcuSensorFrame} gives each field's unit
 * and sign.
 */
public final class TcuSensors extends Sensors {
  public float lineVoltageV;
  public final float[] dcLinkV;
  public final float[] driveSpeedMps;
  public final float[] fluxCurrentA;
  public final float[] torqueCurrentA;
  public final float[] rimForceN;
  public final float[] driveTemperatureC;
  public int bcuAgeUs;
  public float bcuBrakeRequestN;
  public boolean bcuTractionInhibit;
  public boolean landed;
  public float converterPowerW;
  public float generatorPowerW;
  public float resistorTemperatureC;
  public final float[] carMassKg;

  /** Makes a frame of zeros, sized for the vehicle. */
  public TcuSensors(VehicleData vehicle) {
    super(vehicle);
    int drives = vehicle.getDrive().getConverterCount();
    dcLinkV = new float[vehicle.getSupply().getConverters()];
    driveSpeedMps = new float[drives];
    fluxCurrentA = new float[drives];
    torqueCurrentA = new float[drives];
    rimForceN = new float[drives];
    driveTemperatureC = new float[drives];
    carMassKg = new float[vehicle.getTractionLoadWeighing() ? vehicle.getCarsCount() : 0];
  }

  @Override
  public TcuSensorFrame toMessage() {
    return toMessage(TcuSensorFrame.parser());
  }

  @Override
  void encodeBody(ByteBuffer out) {
    encodeShared(out);
    Wire.float32(out, TcuSensorFrame.LINE_VOLTAGE_V_FIELD_NUMBER, lineVoltageV);
    Wire.floats(out, TcuSensorFrame.DC_LINK_V_FIELD_NUMBER, dcLinkV);
    Wire.floats(out, TcuSensorFrame.DRIVE_SPEED_MPS_FIELD_NUMBER, driveSpeedMps);
    Wire.floats(out, TcuSensorFrame.FLUX_CURRENT_A_FIELD_NUMBER, fluxCurrentA);
    Wire.floats(out, TcuSensorFrame.TORQUE_CURRENT_A_FIELD_NUMBER, torqueCurrentA);
    Wire.floats(out, TcuSensorFrame.RIM_FORCE_N_FIELD_NUMBER, rimForceN);
    Wire.floats(out, TcuSensorFrame.DRIVE_TEMPERATURE_C_FIELD_NUMBER, driveTemperatureC);
    Wire.uint32(out, TcuSensorFrame.BCU_AGE_US_FIELD_NUMBER, bcuAgeUs);
    Wire.float32(out, TcuSensorFrame.BCU_BRAKE_REQUEST_N_FIELD_NUMBER, bcuBrakeRequestN);
    Wire.bool(out, TcuSensorFrame.BCU_TRACTION_INHIBIT_FIELD_NUMBER, bcuTractionInhibit);
    Wire.bool(out, TcuSensorFrame.PROTECTION_OFF_FIELD_NUMBER, protectionOff);
    Wire.bool(out, TcuSensorFrame.LANDED_FIELD_NUMBER, landed);
    Wire.float32(out, TcuSensorFrame.CONVERTER_POWER_W_FIELD_NUMBER, converterPowerW);
    Wire.float32(out, TcuSensorFrame.GENERATOR_POWER_W_FIELD_NUMBER, generatorPowerW);
    Wire.float32(out, TcuSensorFrame.RESISTOR_TEMPERATURE_C_FIELD_NUMBER, resistorTemperatureC);
    Wire.floats(out, TcuSensorFrame.CAR_MASS_KG_FIELD_NUMBER, carMassKg);
  }

  @Override
  void decodeBody(ByteBuffer in) {
    decodeShared(in);
    lineVoltageV = InOrder.float32(in, TcuSensorFrame.LINE_VOLTAGE_V_FIELD_NUMBER);
    InOrder.floats(in, TcuSensorFrame.DC_LINK_V_FIELD_NUMBER, dcLinkV);
    InOrder.floats(in, TcuSensorFrame.DRIVE_SPEED_MPS_FIELD_NUMBER, driveSpeedMps);
    InOrder.floats(in, TcuSensorFrame.FLUX_CURRENT_A_FIELD_NUMBER, fluxCurrentA);
    InOrder.floats(in, TcuSensorFrame.TORQUE_CURRENT_A_FIELD_NUMBER, torqueCurrentA);
    InOrder.floats(in, TcuSensorFrame.RIM_FORCE_N_FIELD_NUMBER, rimForceN);
    InOrder.floats(in, TcuSensorFrame.DRIVE_TEMPERATURE_C_FIELD_NUMBER, driveTemperatureC);
    bcuAgeUs = InOrder.uint32(in, TcuSensorFrame.BCU_AGE_US_FIELD_NUMBER);
    bcuBrakeRequestN = InOrder.float32(in, TcuSensorFrame.BCU_BRAKE_REQUEST_N_FIELD_NUMBER);
    bcuTractionInhibit = InOrder.bool(in, TcuSensorFrame.BCU_TRACTION_INHIBIT_FIELD_NUMBER);
    protectionOff = InOrder.bool(in, TcuSensorFrame.PROTECTION_OFF_FIELD_NUMBER);
    landed = InOrder.bool(in, TcuSensorFrame.LANDED_FIELD_NUMBER);
    converterPowerW = InOrder.float32(in, TcuSensorFrame.CONVERTER_POWER_W_FIELD_NUMBER);
    generatorPowerW = InOrder.float32(in, TcuSensorFrame.GENERATOR_POWER_W_FIELD_NUMBER);
    resistorTemperatureC = InOrder.float32(in, TcuSensorFrame.RESISTOR_TEMPERATURE_C_FIELD_NUMBER);
    InOrder.floats(in, TcuSensorFrame.CAR_MASS_KG_FIELD_NUMBER, carMassKg);
  }

  @Override
  public void parse(byte[] bytes) throws InvalidProtocolBufferException {
    if (!tryDecode(ByteBuffer.wrap(bytes))) {
      read(TcuSensorFrame.parseFrom(bytes));
    }
  }

  /** Takes every field from a wire message, refusing lists that do not fit the vehicle. */
  public void read(TcuSensorFrame message) throws InvalidProtocolBufferException {
    take(message);
  }

  @Override
  public void copyFrom(Frame frame) {
    TcuSensors other = (TcuSensors) frame;
    copyShared(other);
    landed = other.landed;
    converterPowerW = other.converterPowerW;
    generatorPowerW = other.generatorPowerW;
    resistorTemperatureC = other.resistorTemperatureC;
    lineVoltageV = other.lineVoltageV;
    System.arraycopy(other.dcLinkV, 0, dcLinkV, 0, dcLinkV.length);
    System.arraycopy(other.driveSpeedMps, 0, driveSpeedMps, 0, driveSpeedMps.length);
    System.arraycopy(other.fluxCurrentA, 0, fluxCurrentA, 0, fluxCurrentA.length);
    System.arraycopy(other.torqueCurrentA, 0, torqueCurrentA, 0, torqueCurrentA.length);
    System.arraycopy(other.rimForceN, 0, rimForceN, 0, rimForceN.length);
    System.arraycopy(other.driveTemperatureC, 0, driveTemperatureC, 0, driveTemperatureC.length);
    System.arraycopy(other.carMassKg, 0, carMassKg, 0, carMassKg.length);
    bcuAgeUs = other.bcuAgeUs;
    bcuBrakeRequestN = other.bcuBrakeRequestN;
    bcuTractionInhibit = other.bcuTractionInhibit;
  }
}
