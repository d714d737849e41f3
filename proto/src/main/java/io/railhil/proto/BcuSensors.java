package io.railhil.proto;

import com.google.protobuf.InvalidProtocolBufferException;
import io.railhil.proto.v1.BcuSensorFrame;
import io.railhil.proto.v1.VehicleData;
import io.railhil.proto.wire.InOrder;
import io.railhil.proto.wire.Wire;
import java.nio.ByteBuffer;

/**
 * What a brake control unit sees in one cycle. {@link BcuSensorFrame} gives each field's unit and
 * sign.
 */
public final class BcuSensors extends Sensors {
  public float reservoirBar;
  public final float[] carMassKg;
  public int tcuAgeUs;
  public float tcuTractionN;
  public boolean tcuTractionSettled;
  public final float[] tcuElectricBrakeN;
  public final float[] tcuElectricAvailableN;
  public boolean tcuFadeSoon;
  public boolean tcuFading;

  /** Makes a frame of zeros, sized for the vehicle. */
  public BcuSensors(VehicleData vehicle) {
    super(vehicle);
    int drives = vehicle.getDrive().getConverterCount();
    carMassKg = new float[vehicle.getCarsCount()];
    tcuElectricBrakeN = new float[drives];
    tcuElectricAvailableN = new float[drives];
  }

  @Override
  public BcuSensorFrame toMessage() {
    return toMessage(BcuSensorFrame.parser());
  }

  @Override
  void encodeBody(ByteBuffer out) {
    encodeShared(out);
    Wire.float32(out, BcuSensorFrame.RESERVOIR_BAR_FIELD_NUMBER, reservoirBar);
    Wire.floats(out, BcuSensorFrame.CAR_MASS_KG_FIELD_NUMBER, carMassKg);
    Wire.uint32(out, BcuSensorFrame.TCU_AGE_US_FIELD_NUMBER, tcuAgeUs);
    Wire.float32(out, BcuSensorFrame.TCU_TRACTION_N_FIELD_NUMBER, tcuTractionN);
    Wire.bool(out, BcuSensorFrame.TCU_TRACTION_SETTLED_FIELD_NUMBER, tcuTractionSettled);
    Wire.floats(out, BcuSensorFrame.TCU_ELECTRIC_BRAKE_N_FIELD_NUMBER, tcuElectricBrakeN);
    Wire.floats(out, BcuSensorFrame.TCU_ELECTRIC_AVAILABLE_N_FIELD_NUMBER, tcuElectricAvailableN);
    Wire.bool(out, BcuSensorFrame.TCU_FADE_SOON_FIELD_NUMBER, tcuFadeSoon);
    Wire.bool(out, BcuSensorFrame.TCU_FADING_FIELD_NUMBER, tcuFading);
    Wire.bool(out, BcuSensorFrame.PROTECTION_OFF_FIELD_NUMBER, protectionOff);
  }

  @Override
  void decodeBody(ByteBuffer in) {
    decodeShared(in);
    reservoirBar = InOrder.float32(in, BcuSensorFrame.RESERVOIR_BAR_FIELD_NUMBER);
    InOrder.floats(in, BcuSensorFrame.CAR_MASS_KG_FIELD_NUMBER, carMassKg);
    tcuAgeUs = InOrder.uint32(in, BcuSensorFrame.TCU_AGE_US_FIELD_NUMBER);
    tcuTractionN = InOrder.float32(in, BcuSensorFrame.TCU_TRACTION_N_FIELD_NUMBER);
    tcuTractionSettled = InOrder.bool(in, BcuSensorFrame.TCU_TRACTION_SETTLED_FIELD_NUMBER);
    InOrder.floats(in, BcuSensorFrame.TCU_ELECTRIC_BRAKE_N_FIELD_NUMBER, tcuElectricBrakeN);
    InOrder.floats(in, BcuSensorFrame.TCU_ELECTRIC_AVAILABLE_N_FIELD_NUMBER, tcuElectricAvailableN);
    tcuFadeSoon = InOrder.bool(in, BcuSensorFrame.TCU_FADE_SOON_FIELD_NUMBER);
    tcuFading = InOrder.bool(in, BcuSensorFrame.TCU_FADING_FIELD_NUMBER);
    protectionOff = InOrder.bool(in, BcuSensorFrame.PROTECTION_OFF_FIELD_NUMBER);
  }

  @Override
  public void parse(byte[] bytes) throws InvalidProtocolBufferException {
    if (!tryDecode(ByteBuffer.wrap(bytes))) {
      read(BcuSensorFrame.parseFrom(bytes));
    }
  }

  /** Takes every field from a wire message, refusing lists that do not fit the vehicle. */
  public void read(BcuSensorFrame message) throws InvalidProtocolBufferException {
    take(message);
  }

  @Override
  public void copyFrom(Frame frame) {
    BcuSensors other = (BcuSensors) frame;
    copyShared(other);
    reservoirBar = other.reservoirBar;
    System.arraycopy(other.carMassKg, 0, carMassKg, 0, carMassKg.length);
    tcuAgeUs = other.tcuAgeUs;
    tcuTractionN = other.tcuTractionN;
    tcuTractionSettled = other.tcuTractionSettled;
    System.arraycopy(other.tcuElectricBrakeN, 0, tcuElectricBrakeN, 0, tcuElectricBrakeN.length);
    System.arraycopy(
        other.tcuElectricAvailableN, 0, tcuElectricAvailableN, 0, tcuElectricAvailableN.length);
    tcuFadeSoon = other.tcuFadeSoon;
    tcuFading = other.tcuFading;
  }
}
