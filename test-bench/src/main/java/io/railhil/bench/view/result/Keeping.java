package io.railhil.bench.view.result;

import io.railhil.bench.run.scenario.Rig;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.plant.vehicle.Vehicle;
import java.util.Optional;

/** How much of a run is kept beside its result and its report. */
public enum Keeping {
  NOTHING,
  /** The trace, which is deleted if the run passes. */
  TRACE_UNLESS_PASSED,
  /** The trace and the recording. */
  PLAIN,
  /** The same, with the recording's chunks compressed. */
  COMPRESSED,
  /** The same, but the recording is deleted if the run passes. */
  RECORDING_UNLESS_PASSED;

  private static final int BYTES_PER_TRACE_VALUE = 8;
  private static final int BYTES_PER_RECORDED_VALUE = 10;

  /** A message's record and its index entry. */
  private static final int BYTES_PER_MESSAGE = 47;

  /** A sensor frame and its command, as a whole and for each axle and drive. */
  private static final int BYTES_PER_EXCHANGE = 90;

  private static final int BYTES_PER_PART = 22;
  private static final int COMPRESSION = 4;

  /** Returns about how many bytes a scenario writes, if it passes at the end of its duration. */
  public long bytes(Scenario scenario) {
    if (!records()) {
      return 0;
    }
    Vehicle vehicle = scenario.plant().vehicle();
    double timeS = scenario.clock().timeS(scenario.steps());
    double values =
        (double) scenario.steps()
            / scenario.recordPeriod()
            * new Rig(scenario.plant(), scenario.driver()).traced(scenario.recorded()).size();
    double exchanges =
        timeS / vehicle.control().tcuPeriodS() + timeS / vehicle.control().bcuPeriodS();
    int parts = vehicle.axleCount() + vehicle.driveAxles().size();
    double recorded =
        values * BYTES_PER_RECORDED_VALUE
            + exchanges * (2 * BYTES_PER_MESSAGE + BYTES_PER_EXCHANGE + BYTES_PER_PART * parts);
    double keptShare = this == PLAIN ? 1 : this == COMPRESSED ? 1.0 / COMPRESSION : 0;
    return Math.round(values * BYTES_PER_TRACE_VALUE + keptShare * recorded);
  }

  boolean records() {
    return this != NOTHING && this != TRACE_UNLESS_PASSED;
  }

  /** Returns the name of the file that is deleted if the run passes. */
  Optional<String> spentByAPass() {
    return switch (this) {
      case TRACE_UNLESS_PASSED -> Optional.of(OutputFolder.TRACE);
      case RECORDING_UNLESS_PASSED -> Optional.of(OutputFolder.RECORDING);
      default -> Optional.empty();
    };
  }
}
