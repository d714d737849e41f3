package io.railhil.bench.files.input;

import java.nio.file.Files;
import java.nio.file.Path;

/** Refuses values on the command line that have the right type and cannot be used. */
public final class OptionValues {
  private OptionValues() {}

  /** Returns an option's value, refusing one outside its range. */
  public static double within(String option, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new InputException(
          option,
          "expected a number from "
              + Node.plain(min)
              + " to "
              + Node.plain(max)
              + ", not "
              + (Double.isFinite(value) ? Node.plain(value) : value));
    }
    return value;
  }

  /** Returns an option's whole number, refusing one outside its range. */
  public static int wholeWithin(String option, int value, int min, int max) {
    if (value < min || value > max) {
      throw new InputException(
          option, "expected a whole number from " + min + " to " + max + ", not " + value);
    }
    return value;
  }

  /** Refuses a file where a folder is to be written. The folder need not exist yet. */
  public static void requireFolder(String option, Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(option, folder + " is a file; a folder is needed");
    }
  }
}
