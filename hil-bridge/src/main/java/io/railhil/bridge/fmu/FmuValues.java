package io.railhil.bridge.fmu;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Variables of one type that are set or got in one call, with the bindings that they serve. */
final class FmuValues {
  private final FmuInstance instance;
  private final FmuType type;
  private final Function function;
  private final Object[] arguments;
  private final ByteBuffer memory;
  private final int[] bindings;
  private final int[] places;

  private FmuValues(FmuInstance instance, String verb, Map<Integer, FmuVariable> ofBinding) {
    this.instance = instance;
    type = ofBinding.values().iterator().next().type();
    Map<Integer, Integer> firstOfReference = new LinkedHashMap<>();
    List<Double> starts = new ArrayList<>();
    for (FmuVariable variable : ofBinding.values()) {
      if (firstOfReference.putIfAbsent(variable.reference(), starts.size()) == null) {
        starts.addAll(variable.starts());
      }
    }
    bindings = ofBinding.keySet().stream().mapToInt(Integer::intValue).toArray();
    places =
        ofBinding.values().stream()
            .mapToInt(
                variable ->
                    Objects.requireNonNull(firstOfReference.get(variable.reference()))
                        + variable.entry())
            .toArray();
    int count = firstOfReference.size();
    Memory references = new Memory((long) Integer.BYTES * count);
    references.write(
        0, firstOfReference.keySet().stream().mapToInt(Integer::intValue).toArray(), 0, count);
    Memory values = new Memory((long) type.bytes * starts.size());
    memory = values.getByteBuffer(0, values.size()).order(ByteOrder.nativeOrder());
    for (int i = 0; i < starts.size(); i++) {
      type.put(memory, i, starts.get(i));
    }
    function = instance.function(verb + type.word);
    arguments =
        instance.fmi3
            ? instance.with(references, (long) count, values, (long) starts.size())
            : instance.with(references, (long) count, values);
  }

  /** Sorts bindings' variables by type, for functions whose names begin with Set or Get. */
  static FmuValues[] byType(
      FmuInstance instance, String verb, Map<Integer, FmuVariable> ofBinding) {
    Map<FmuType, Map<Integer, FmuVariable>> sorted = new EnumMap<>(FmuType.class);
    ofBinding.forEach(
        (binding, variable) ->
            sorted
                .computeIfAbsent(variable.type(), key -> new LinkedHashMap<>())
                .put(binding, variable));
    return sorted.values().stream()
        .map(own -> new FmuValues(instance, verb, own))
        .toArray(FmuValues[]::new);
  }

  void set(double[] values) {
    for (int i = 0; i < bindings.length; i++) {
      type.put(memory, places[i], values[bindings[i]]);
    }
    instance.call(function, arguments);
  }

  void get(double[] values) {
    instance.call(function, arguments);
    for (int i = 0; i < bindings.length; i++) {
      values[bindings[i]] = type.get(memory, places[i]);
    }
  }
}
