package io.railhil.proto;

import com.google.protobuf.InvalidProtocolBufferException;
import io.railhil.proto.v1.BcuCommandFrame;
import io.railhil.proto.v1.VehicleData;
import io.railhil.proto.wire.InOrder;
import io.railhil.proto.wire.Wire;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * What a brake control unit answers in one cycle. {@link BcuCommandFrame} gives each field's unit
 * and sign.
 */
public final class BcuCommand extends Command {
  public final float[] cylinderBar;
  public long holdMask;
  public long ventMask;
  public float pipeReductionBar;
  public boolean indirectCutOut;
  public float brakeRequestN;
  public boolean tractionInhibit;
  public boolean holding;
  public int diagnostics;
  public boolean sand;

  private final float mostCylinderBar;

  /** Makes a frame of zeros, sized for the vehicle. */
  public BcuCommand(VehicleData vehicle) {
    cylinderBar = new float[vehicle.getAxlesCount()];
    mostCylinderBar = MAX_BAR * Math.max(1, vehicle.getBrake().getHydraulicRatio());
  }

  @Override
  public BcuCommandFrame toMessage() {
    return toMessage(BcuCommandFrame.parser());
  }

  @Override
  void encodeBody(ByteBuffer out) {
    Wire.floats(out, BcuCommandFrame.CYLINDER_BAR_FIELD_NUMBER, cylinderBar);
    Wire.fixed64(out, BcuCommandFrame.HOLD_MASK_FIELD_NUMBER, holdMask);
    Wire.fixed64(out, BcuCommandFrame.VENT_MASK_FIELD_NUMBER, ventMask);
    Wire.float32(out, BcuCommandFrame.PIPE_REDUCTION_BAR_FIELD_NUMBER, pipeReductionBar);
    Wire.bool(out, BcuCommandFrame.INDIRECT_CUT_OUT_FIELD_NUMBER, indirectCutOut);
    Wire.float32(out, BcuCommandFrame.BRAKE_REQUEST_N_FIELD_NUMBER, brakeRequestN);
    Wire.bool(out, BcuCommandFrame.TRACTION_INHIBIT_FIELD_NUMBER, tractionInhibit);
    Wire.bool(out, BcuCommandFrame.HOLDING_FIELD_NUMBER, holding);
    Wire.fixed32(out, BcuCommandFrame.DIAGNOSTICS_FIELD_NUMBER, diagnostics);
    Wire.bool(out, BcuCommandFrame.SAND_FIELD_NUMBER, sand);
    Wire.trimmedFloats(out, BcuCommandFrame.OWN_VALUES_FIELD_NUMBER, ownValues);
  }

  @Override
  void decodeBody(ByteBuffer in) {
    InOrder.floats(in, BcuCommandFrame.CYLINDER_BAR_FIELD_NUMBER, cylinderBar);
    holdMask = InOrder.fixed64(in, BcuCommandFrame.HOLD_MASK_FIELD_NUMBER);
    ventMask = InOrder.fixed64(in, BcuCommandFrame.VENT_MASK_FIELD_NUMBER);
    pipeReductionBar = InOrder.float32(in, BcuCommandFrame.PIPE_REDUCTION_BAR_FIELD_NUMBER);
    indirectCutOut = InOrder.bool(in, BcuCommandFrame.INDIRECT_CUT_OUT_FIELD_NUMBER);
    brakeRequestN = InOrder.float32(in, BcuCommandFrame.BRAKE_REQUEST_N_FIELD_NUMBER);
    tractionInhibit = InOrder.bool(in, BcuCommandFrame.TRACTION_INHIBIT_FIELD_NUMBER);
    holding = InOrder.bool(in, BcuCommandFrame.HOLDING_FIELD_NUMBER);
    diagnostics = InOrder.fixed32(in, BcuCommandFrame.DIAGNOSTICS_FIELD_NUMBER);
    sand = InOrder.bool(in, BcuCommandFrame.SAND_FIELD_NUMBER);
    InOrder.trimmedFloats(in, BcuCommandFrame.OWN_VALUES_FIELD_NUMBER, ownValues);
  }

  @Override
  public void parse(byte[] bytes) throws InvalidProtocolBufferException {
    if (!tryDecode(ByteBuffer.wrap(bytes))) {
      read(BcuCommandFrame.parseFrom(bytes));
    }
  }

  /** Takes every field from a wire message, refusing lists that do not fit the vehicle. */
  public void read(BcuCommandFrame message) throws InvalidProtocolBufferException {
    take(message);
  }

  @Override
  public @Nullable String invalidField() {
    if (outside(cylinderBar, 0, mostCylinderBar)) {
      return "cylinder_bar";
    }
    if (outside(pipeReductionBar, 0, MAX_BAR)) {
      return "pipe_reduction_bar";
    }
    if (outside(brakeRequestN, 0, MAX_FORCE_N)) {
      return "brake_request_n";
    }
    return null;
  }

  @Override
  public void copyFrom(Frame frame) {
    BcuCommand other = (BcuCommand) frame;
    copyHeader(other);
    sand = other.sand;
    System.arraycopy(other.ownValues, 0, ownValues, 0, MAX_OWN_VALUES);
    System.arraycopy(other.cylinderBar, 0, cylinderBar, 0, cylinderBar.length);
    holdMask = other.holdMask;
    ventMask = other.ventMask;
    pipeReductionBar = other.pipeReductionBar;
    indirectCutOut = other.indirectCutOut;
    brakeRequestN = other.brakeRequestN;
    tractionInhibit = other.tractionInhibit;
    holding = other.holding;
    diagnostics = other.diagnostics;
  }
}
