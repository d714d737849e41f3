package io.railhil.proto;

import com.google.protobuf.InvalidProtocolBufferException;
import io.railhil.proto.v1.TcuCommandFrame;
import io.railhil.proto.v1.VehicleData;
import io.railhil.proto.wire.InOrder;
import io.railhil.proto.wire.Wire;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * What a traction control unit answers in one cycle. {@link TcuCommandFrame} gives each field's
 * unit and sign.
 */
public final class TcuCommand extends Command {
  public long enableMask;
  public boolean forceControl;
  public final float[] fluxCurrentA;
  public final float[] torqueCurrentA;
  public final float[] slipHz;
  public final float[] rimForceN;
  public float tractionN;
  public boolean tractionSettled;
  public final float[] electricBrakeN;
  public final float[] electricAvailableN;
  public boolean fadeSoon;
  public boolean fading;
  public long isolatedMask;
  public int diagnostics;
  public boolean sand;

  /** Makes a frame of zeros, sized for the vehicle. */
  public TcuCommand(VehicleData vehicle) {
    int drives = vehicle.getDrive().getConverterCount();
    fluxCurrentA = new float[drives];
    torqueCurrentA = new float[drives];
    slipHz = new float[drives];
    rimForceN = new float[drives];
    electricBrakeN = new float[drives];
    electricAvailableN = new float[drives];
  }

  @Override
  public TcuCommandFrame toMessage() {
    return toMessage(TcuCommandFrame.parser());
  }

  @Override
  void encodeBody(ByteBuffer out) {
    Wire.fixed64(out, TcuCommandFrame.ENABLE_MASK_FIELD_NUMBER, enableMask);
    Wire.bool(out, TcuCommandFrame.FORCE_CONTROL_FIELD_NUMBER, forceControl);
    Wire.floats(out, TcuCommandFrame.FLUX_CURRENT_A_FIELD_NUMBER, fluxCurrentA);
    Wire.floats(out, TcuCommandFrame.TORQUE_CURRENT_A_FIELD_NUMBER, torqueCurrentA);
    Wire.floats(out, TcuCommandFrame.SLIP_HZ_FIELD_NUMBER, slipHz);
    Wire.floats(out, TcuCommandFrame.RIM_FORCE_N_FIELD_NUMBER, rimForceN);
    Wire.float32(out, TcuCommandFrame.TRACTION_N_FIELD_NUMBER, tractionN);
    Wire.bool(out, TcuCommandFrame.TRACTION_SETTLED_FIELD_NUMBER, tractionSettled);
    Wire.floats(out, TcuCommandFrame.ELECTRIC_BRAKE_N_FIELD_NUMBER, electricBrakeN);
    Wire.floats(out, TcuCommandFrame.ELECTRIC_AVAILABLE_N_FIELD_NUMBER, electricAvailableN);
    Wire.bool(out, TcuCommandFrame.FADE_SOON_FIELD_NUMBER, fadeSoon);
    Wire.bool(out, TcuCommandFrame.FADING_FIELD_NUMBER, fading);
    Wire.fixed64(out, TcuCommandFrame.ISOLATED_MASK_FIELD_NUMBER, isolatedMask);
    Wire.fixed32(out, TcuCommandFrame.DIAGNOSTICS_FIELD_NUMBER, diagnostics);
    Wire.bool(out, TcuCommandFrame.SAND_FIELD_NUMBER, sand);
    Wire.trimmedFloats(out, TcuCommandFrame.OWN_VALUES_FIELD_NUMBER, ownValues);
  }

  @Override
  void decodeBody(ByteBuffer in) {
    enableMask = InOrder.fixed64(in, TcuCommandFrame.ENABLE_MASK_FIELD_NUMBER);
    forceControl = InOrder.bool(in, TcuCommandFrame.FORCE_CONTROL_FIELD_NUMBER);
    InOrder.floats(in, TcuCommandFrame.FLUX_CURRENT_A_FIELD_NUMBER, fluxCurrentA);
    InOrder.floats(in, TcuCommandFrame.TORQUE_CURRENT_A_FIELD_NUMBER, torqueCurrentA);
    InOrder.floats(in, TcuCommandFrame.SLIP_HZ_FIELD_NUMBER, slipHz);
    InOrder.floats(in, TcuCommandFrame.RIM_FORCE_N_FIELD_NUMBER, rimForceN);
    tractionN = InOrder.float32(in, TcuCommandFrame.TRACTION_N_FIELD_NUMBER);
    tractionSettled = InOrder.bool(in, TcuCommandFrame.TRACTION_SETTLED_FIELD_NUMBER);
    InOrder.floats(in, TcuCommandFrame.ELECTRIC_BRAKE_N_FIELD_NUMBER, electricBrakeN);
    InOrder.floats(in, TcuCommandFrame.ELECTRIC_AVAILABLE_N_FIELD_NUMBER, electricAvailableN);
    fadeSoon = InOrder.bool(in, TcuCommandFrame.FADE_SOON_FIELD_NUMBER);
    fading = InOrder.bool(in, TcuCommandFrame.FADING_FIELD_NUMBER);
    isolatedMask = InOrder.fixed64(in, TcuCommandFrame.ISOLATED_MASK_FIELD_NUMBER);
    diagnostics = InOrder.fixed32(in, TcuCommandFrame.DIAGNOSTICS_FIELD_NUMBER);
    sand = InOrder.bool(in, TcuCommandFrame.SAND_FIELD_NUMBER);
    InOrder.trimmedFloats(in, TcuCommandFrame.OWN_VALUES_FIELD_NUMBER, ownValues);
  }

  @Override
  public void parse(byte[] bytes) throws InvalidProtocolBufferException {
    if (!tryDecode(ByteBuffer.wrap(bytes))) {
      read(TcuCommandFrame.parseFrom(bytes));
    }
  }

  /** Takes every field from a wire message, refusing lists that do not fit the vehicle. */
  public void read(TcuCommandFrame message) throws InvalidProtocolBufferException {
    take(message);
  }

  @Override
  public @Nullable String invalidField() {
    if (outside(fluxCurrentA, -MAX_CURRENT_A, MAX_CURRENT_A)) {
      return "flux_current_a";
    }
    if (outside(torqueCurrentA, -MAX_CURRENT_A, MAX_CURRENT_A)) {
      return "torque_current_a";
    }
    if (outside(slipHz, -MAX_SLIP_HZ, MAX_SLIP_HZ)) {
      return "slip_hz";
    }
    if (outside(rimForceN, -MAX_FORCE_N, MAX_FORCE_N)) {
      return "rim_force_n";
    }
    if (outside(tractionN, 0, MAX_FORCE_N)) {
      return "traction_n";
    }
    if (outside(electricBrakeN, 0, MAX_FORCE_N)) {
      return "electric_brake_n";
    }
    if (outside(electricAvailableN, 0, MAX_FORCE_N)) {
      return "electric_available_n";
    }
    return null;
  }

  @Override
  public void copyFrom(Frame frame) {
    TcuCommand other = (TcuCommand) frame;
    copyHeader(other);
    sand = other.sand;
    System.arraycopy(other.ownValues, 0, ownValues, 0, MAX_OWN_VALUES);
    enableMask = other.enableMask;
    forceControl = other.forceControl;
    System.arraycopy(other.fluxCurrentA, 0, fluxCurrentA, 0, fluxCurrentA.length);
    System.arraycopy(other.torqueCurrentA, 0, torqueCurrentA, 0, torqueCurrentA.length);
    System.arraycopy(other.slipHz, 0, slipHz, 0, slipHz.length);
    System.arraycopy(other.rimForceN, 0, rimForceN, 0, rimForceN.length);
    tractionN = other.tractionN;
    tractionSettled = other.tractionSettled;
    System.arraycopy(other.electricBrakeN, 0, electricBrakeN, 0, electricBrakeN.length);
    System.arraycopy(other.electricAvailableN, 0, electricAvailableN, 0, electricAvailableN.length);
    fadeSoon = other.fadeSoon;
    fading = other.fading;
    isolatedMask = other.isolatedMask;
    diagnostics = other.diagnostics;
  }
}
