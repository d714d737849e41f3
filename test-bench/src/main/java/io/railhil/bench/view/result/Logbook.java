package io.railhil.bench.view.result;

import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.run.scenario.Rig;
import io.railhil.bench.view.page.Cell;
import io.railhil.bench.view.page.Page;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** Follows a run's stops, energy and diagnostic codes, for its report. */
final class Logbook {
  private static final int MOST_STOPS = 50;
  private static final int MOST_CODE_CHANGES = 200;
  private static final int DIGITS = 4;

  private final Rig rig;
  private final DoubleSupplier speedKmh;
  private final DoubleSupplier positionM;
  private final DoubleSupplier[] brakes;

  /** Each stop's start time, speed, distance and duration. */
  private final double[][] stops = new double[MOST_STOPS][4];

  /** Each change's time and the two controllers' codes. */
  private final double[][] changes = new double[MOST_CODE_CHANGES][3];

  private int stopCount;
  private int changeCount;
  private boolean braking;
  private double fromM;
  private int tcuCodes;
  private int bcuCodes;

  Logbook(Rig rig) {
    this.rig = rig;
    speedKmh = rig.signal("train.speed_kmh");
    positionM = rig.signal("train.position_m");
    brakes =
        Stream.of(
                "driver.brake",
                "driver.emergency",
                "driver.indirect_brake",
                "driver.dynamic_brake",
                "driver.parking",
                "train.safe_state")
            .map(rig::signal)
            .toArray(DoubleSupplier[]::new);
  }

  void observe(double timeS) {
    if (stopCount < MOST_STOPS) {
      followStop(timeS, stops[stopCount]);
    }
    if ((rig.tcu().diagnostics != tcuCodes || rig.bcu().diagnostics != bcuCodes)
        && changeCount < MOST_CODE_CHANGES) {
      tcuCodes = rig.tcu().diagnostics;
      bcuCodes = rig.bcu().diagnostics;
      changes[changeCount][0] = timeS;
      changes[changeCount][1] = tcuCodes;
      changes[changeCount++][2] = bcuCodes;
    }
  }

  /** A stop runs from the last moment at which no brake was asked for. */
  private void followStop(double timeS, double[] stop) {
    boolean asked = false;
    for (int i = 0; !asked && i < brakes.length; i++) {
      asked = brakes[i].getAsDouble() > 0;
    }
    double kmh = Math.abs(speedKmh.getAsDouble());
    if (asked && !braking && kmh > 0) {
      stop[0] = timeS;
      stop[1] = kmh;
      fromM = positionM.getAsDouble();
    } else if (braking && kmh == 0) {
      stop[2] = Math.abs(positionM.getAsDouble() - fromM);
      stop[3] = timeS - stop[0];
      stopCount++;
    }
    braking = asked && kmh > 0;
  }

  void addTo(Page page) {
    page.heading("Stops and energy");
    if (stopCount > 0) {
      page.table(
          List.of("Brake applied at, s", "From, km/h", "Stopping distance, m", "Time, s"),
          Arrays.stream(stops, 0, stopCount)
              .map(stop -> Arrays.stream(stop).mapToObj(Logbook::number).toList())
              .toList());
    } else {
      page.paragraph("The train was not braked to rest.");
    }
    page.table(
        List.of("Drawn, kWh", "Regenerated, kWh", "Heat and auxiliaries, kWh"),
        List.of(
            Stream.of("drawn", "regenerated", "lost")
                .map(kind -> number(rig.signal("energy." + kind + "_kwh").getAsDouble()))
                .toList()));
    if (changeCount > 0) {
      page.heading("Diagnostic codes")
          .table(
              List.of("From, s", "TCU", "BCU"),
              Arrays.stream(changes, 0, changeCount)
                  .map(
                      change ->
                          List.of(
                              number(change[0]), codes("tcu", change[1]), codes("bcu", change[2])))
                  .toList());
    }
    if (stopCount == MOST_STOPS || changeCount == MOST_CODE_CHANGES) {
      page.paragraph(
          "Only the first %d stops and %d changes of codes are listed."
              .formatted(MOST_STOPS, MOST_CODE_CHANGES));
    }
  }

  private Cell codes(String role, double mask) {
    return Cell.of(mask == 0 ? "none" : rig.own().names(role).describe((int) mask));
  }

  private static Cell number(double value) {
    return Cell.number(Numbers.significant(value, DIGITS));
  }
}
