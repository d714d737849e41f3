package io.railhil.plant.signal;

import java.util.function.IntToDoubleFunction;

/** The highest of a measure over like parts, as one signal for its value and one for the part. */
record WorstPart(int count, IntToDoubleFunction measure) {
  /** Returns the highest value, or 0 if none is above that. */
  double value() {
    double highest = 0;
    for (int i = 0; i < count; i++) {
      highest = Math.max(highest, measure.applyAsDouble(i));
    }
    return highest;
  }

  /** Returns the first part that has that value, counted from 1, or 0 if the value is 0. */
  double number() {
    double highest = 0;
    int number = 0;
    for (int i = 0; i < count; i++) {
      double own = measure.applyAsDouble(i);
      if (own > highest) {
        highest = own;
        number = i + 1;
      }
    }
    return number;
  }

  Signal value(String name, String meaning) {
    return new Signal(name, meaning, this::value);
  }

  /** Returns the signal for the part, which is described after that for the value. */
  Signal number(String name) {
    return new Signal(name, "The number of the part that has it, or 0", this::number);
  }
}
