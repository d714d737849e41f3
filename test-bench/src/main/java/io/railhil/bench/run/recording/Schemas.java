package io.railhil.bench.run.recording;

import com.google.protobuf.DescriptorProtos.DescriptorProto;
import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorSet;
import com.google.protobuf.Descriptors.Descriptor;
import io.railhil.proto.v1.BcuCommandFrame;
import io.railhil.proto.v1.BcuSensorFrame;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.v1.TcuCommandFrame;
import io.railhil.proto.v1.TcuSensorFrame;
import java.util.List;

/** The protobuf schemas that a recording embeds. */
final class Schemas {
  /** A message's full name, and the descriptor set that defines it. */
  record Schema(String name, FileDescriptorSet files) {}

  private Schemas() {}

  static Schema of(Topic topic, List<String> signals) {
    return switch (topic) {
      case TCU_SETUP, BCU_SETUP -> generated(Setup.getDescriptor());
      case TCU_SENSORS -> generated(TcuSensorFrame.getDescriptor());
      case TCU_COMMAND -> generated(TcuCommandFrame.getDescriptor());
      case BCU_SENSORS -> generated(BcuSensorFrame.getDescriptor());
      case BCU_COMMAND -> generated(BcuCommandFrame.getDescriptor());
      case SIGNALS -> signals(signals);
    };
  }

  /** Neither the frames' file nor the set-up's imports another. */
  private static Schema generated(Descriptor type) {
    return new Schema(
        type.getFullName(),
        FileDescriptorSet.newBuilder().addFile(type.getFile().toProto()).build());
  }

  /** A double for each signal, numbered from 1, so that a viewer lists the signals by name. */
  private static Schema signals(List<String> names) {
    DescriptorProto.Builder type = DescriptorProto.newBuilder().setName("Signals");
    for (String name : names) {
      type.addField(
          FieldDescriptorProto.newBuilder()
              .setName(name.replaceAll("\\W", "_"))
              .setNumber(type.getFieldCount() + 1)
              .setLabel(FieldDescriptorProto.Label.LABEL_OPTIONAL)
              .setType(FieldDescriptorProto.Type.TYPE_DOUBLE));
    }
    FileDescriptorProto.Builder file =
        FileDescriptorProto.newBuilder()
            .setName("railhil/recording/signals.proto")
            .setSyntax("proto3")
            .setPackage("railhil.recording")
            .addMessageType(type);
    return new Schema(
        "railhil.recording.Signals", FileDescriptorSet.newBuilder().addFile(file).build());
  }
}
