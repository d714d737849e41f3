package io.railhil.bridge.unit;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.v1.VehicleData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A set-up's numbers by name, such as {@code vehicle.axles[1].service_bar} and {@code
 * vehicle.axles_count}.
 */
public final class SetupValues {
  private static final String COUNT = "_count";

  private SetupValues() {}

  /** Returns every name, with {@code [*]} for each entry of a list. */
  public static List<String> names() {
    List<String> names = new ArrayList<>();
    name("", Setup.getDescriptor(), names);
    names.remove("run_id");
    return names;
  }

  private static void name(String prefix, Descriptor type, List<String> names) {
    for (FieldDescriptor field : type.getFields()) {
      String name = prefix + field.getName();
      if (field.isRepeated()) {
        names.add(name + COUNT);
        name += "[*]";
      }
      if (field.getJavaType() == FieldDescriptor.JavaType.MESSAGE) {
        name(name + ".", field.getMessageType(), names);
      } else {
        names.add(name);
      }
    }
  }

  public static Map<String, Double> of(Setup setup) {
    Map<String, Double> values = new HashMap<>();
    flatten("", setup, values);
    return values;
  }

  private static void flatten(String prefix, Message message, Map<String, Double> values) {
    for (FieldDescriptor field : message.getDescriptorForType().getFields()) {
      String name = prefix + field.getName();
      if (message.getField(field) instanceof List<?> list) {
        values.put(name + COUNT, (double) list.size());
        for (int i = 0; i < list.size(); i++) {
          put(name + "[" + (i + 1) + "]", list.get(i), values);
        }
      } else {
        put(name, message.getField(field), values);
      }
    }
  }

  private static void put(String name, Object value, Map<String, Double> values) {
    if (value instanceof Message inner) {
      flatten(name + ".", inner, values);
    } else if (value instanceof EnumValueDescriptor choice) {
      values.put(name, (double) choice.getNumber());
    } else {
      values.put(
          name,
          value instanceof Number number ? number.doubleValue() : value.equals(true) ? 1.0 : 0.0);
    }
  }

  /** Returns a vehicle with those of its own single numbers and flags replaced that are named. */
  public static VehicleData changed(VehicleData vehicle, Map<String, Double> values) {
    VehicleData.Builder changed = vehicle.toBuilder();
    for (FieldDescriptor field : VehicleData.getDescriptor().getFields()) {
      Double value = values.get("vehicle." + field.getName());
      if (value != null && field.getJavaType() == FieldDescriptor.JavaType.FLOAT) {
        changed.setField(field, value.floatValue());
      } else if (value != null && field.getJavaType() == FieldDescriptor.JavaType.BOOLEAN) {
        changed.setField(field, value != 0);
      }
    }
    return changed.build();
  }
}
