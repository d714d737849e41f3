package io.railhil.proto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import io.railhil.proto.v1.AxleData;
import io.railhil.proto.v1.BcuCommandFrame;
import io.railhil.proto.v1.CarData;
import io.railhil.proto.v1.DriveData;
import io.railhil.proto.v1.SupplyData;
import io.railhil.proto.v1.VehicleData;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FrameTest {
  private static final VehicleData TWO_OF_EACH =
      VehicleData.newBuilder()
          .addAllAxles(List.of(AxleData.getDefaultInstance(), AxleData.getDefaultInstance()))
          .addAllCars(List.of(CarData.getDefaultInstance(), CarData.getDefaultInstance()))
          .setDrive(DriveData.newBuilder().addConverter(1).addConverter(2))
          .setSupply(SupplyData.newBuilder().setConverters(2))
          .setTractionLoadWeighing(true)
          .build();

  static List<Command> commands() {
    return List.of(new TcuCommand(TWO_OF_EACH), new BcuCommand(TWO_OF_EACH));
  }

  static List<Sensors> sensors() {
    return List.of(new TcuSensors(TWO_OF_EACH), new BcuSensors(TWO_OF_EACH));
  }

  @ParameterizedTest
  @MethodSource({"commands", "sensors"})
  void carriesEveryWireFieldOnItsOwn(Frame frame) throws Exception {
    Message zeros = (Message) frame.toMessage();
    for (FieldDescriptor field : zeros.getDescriptorForType().getFields()) {
      Object value =
          switch (field.getJavaType()) {
            case FLOAT -> field.isRepeated() ? List.of(1.5f, -2.25f) : (Object) 1.5f;
            case BOOLEAN -> true;
            case INT -> 7;
            default -> 1L << 40;
          };
      Message sent = zeros.toBuilder().setField(field, value).build();
      frame.parse(sent.toByteArray());
      assertThat(frame.toMessage()).as(field.getName()).isEqualTo(sent);
    }
  }

  static List<Frame> largest() {
    int most = Frame.MAX_ENTRIES;
    VehicleData vehicle =
        VehicleData.newBuilder()
            .addAllAxles(Collections.nCopies(most, AxleData.getDefaultInstance()))
            .addAllCars(Collections.nCopies(most, CarData.getDefaultInstance()))
            .setDrive(DriveData.newBuilder().addAllConverter(Collections.nCopies(most, 1)))
            .setSupply(SupplyData.newBuilder().setConverters(most))
            .build();
    return List.of(
        new TcuSensors(vehicle),
        new BcuSensors(vehicle),
        new TcuCommand(vehicle),
        new BcuCommand(vehicle),
        new TcuSensors(VehicleData.getDefaultInstance()));
  }

  @ParameterizedTest
  @MethodSource({"commands", "sensors", "largest"})
  void encodesTheSameBytesAsProtobuf(Frame frame) throws Exception {
    Random random = new Random(1);
    ByteBuffer out = ByteBuffer.allocate(Frame.MAX_BYTES);
    Message zeros = (Message) frame.toMessage();
    for (int trial = 0; trial < 200; trial++) {
      Message.Builder sent = zeros.toBuilder();
      for (FieldDescriptor field : zeros.getDescriptorForType().getFields()) {
        if (field.isRepeated()) {
          for (int i = 0; i < zeros.getRepeatedFieldCount(field); i++) {
            sent.setRepeatedField(field, i, anyValue(field, random));
          }
        } else {
          sent.setField(field, anyValue(field, random));
        }
      }
      frame.parse(sent.build().toByteArray());
      frame.encode(out.clear());
      assertThat(Arrays.copyOf(out.array(), out.position()))
          .isEqualTo(frame.toMessage().toByteArray());
    }
  }

  @ParameterizedTest
  @MethodSource({"commands", "sensors"})
  void decodesQuicklyOnlyWhatProtobufReadsTheSame(Frame frame) throws Exception {
    Random random = new Random(2);
    Message zeros = (Message) frame.toMessage();
    int declined = 0;
    for (int trial = 0; trial < 5000; trial++) {
      Message.Builder sent = zeros.toBuilder();
      for (FieldDescriptor field : zeros.getDescriptorForType().getFields()) {
        Object value = anyValue(field, random);
        sent.setField(field, field.isRepeated() ? List.of(value, 2f) : value);
      }
      byte[] bytes = sent.build().toByteArray();
      assertThat(frame.tryDecode(ByteBuffer.wrap(bytes))).isTrue();
      assertThat(frame.toMessage()).isEqualTo(sent.build());

      byte[] damaged = Arrays.copyOf(bytes, bytes.length - random.nextInt(3));
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      if (frame.tryDecode(ByteBuffer.wrap(damaged))) {
        Object quick = frame.toMessage();
        frame.parse(damaged);
        assertThat(quick).isEqualTo(frame.toMessage());
      } else {
        declined++;
      }
    }
    assertThat(declined).isBetween(1000, 4900);
  }

  private static Object anyValue(FieldDescriptor field, Random random) {
    long bits = random.nextInt(4) == 0 ? 0 : random.nextLong() >> random.nextInt(64);
    float[] floats = {0, -0f, Float.NaN, Float.MIN_VALUE, (float) bits, random.nextFloat()};
    return switch (field.getJavaType()) {
      case FLOAT -> floats[random.nextInt(floats.length)];
      case BOOLEAN -> random.nextBoolean();
      case INT -> (int) bits;
      default -> bits;
    };
  }

  @ParameterizedTest
  @MethodSource("commands")
  void namesAnyNumberThePlantCannotActOn(Command command) throws Exception {
    Message zeros = (Message) command.toMessage();
    assertThat(command.invalidField()).isNull();
    for (FieldDescriptor field : zeros.getDescriptorForType().getFields()) {
      if (field.getJavaType() == FieldDescriptor.JavaType.FLOAT
          && !field.getName().equals("own_values")) {
        for (float bad : new float[] {Float.NaN, Float.NEGATIVE_INFINITY, 1e9f}) {
          Object value = field.isRepeated() ? List.of(0f, bad) : bad;
          command.parse(zeros.toBuilder().setField(field, value).build().toByteArray());
          assertThat(command.invalidField()).isEqualTo(field.getName());
        }
      }
    }
  }

  @Test
  void readsAnEmptyListAsZerosAndRefusesOneOfTheWrongLength() throws Exception {
    BcuCommand command = new BcuCommand(TWO_OF_EACH);
    command.cylinderBar[1] = 3;
    command.read(BcuCommandFrame.getDefaultInstance());
    assertThat(command.cylinderBar).containsExactly(0, 0);
    assertThatThrownBy(() -> command.read(BcuCommandFrame.newBuilder().addCylinderBar(1).build()))
        .hasMessage("cylinder_bar has 1 entries; this vehicle needs 2");
  }

  @Test
  void ownValuesCostNothingUnlessUsedAndMayBeAShorterList() throws InvalidProtocolBufferException {
    BcuCommand command = new BcuCommand(VehicleData.getDefaultInstance());
    assertThat(command.toMessage().getSerializedSize()).isZero();

    command.ownValues[5] = 9;
    command.parse(
        BcuCommandFrame.newBuilder().addAllOwnValues(List.of(0f, 2f, 0f)).build().toByteArray());

    assertThat(command.toMessage().getOwnValuesList()).containsExactly(0f, 2f);
    assertThatThrownBy(
            () ->
                command.read(
                    BcuCommandFrame.newBuilder()
                        .addAllOwnValues(Collections.nCopies(17, 1f))
                        .build()))
        .hasMessageContaining("the most is 16");
  }
}
