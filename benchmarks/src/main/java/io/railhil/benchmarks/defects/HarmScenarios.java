package io.railhil.benchmarks.defects;

import io.railhil.bench.run.monitor.VehicleFigures;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import java.util.ArrayList;
import java.util.List;

/** The scenarios on which harm is decided. They share no code, time or level with the suite's. */
final class HarmScenarios {
  private final VehicleFigures size;
  private final String vehicle;
  private final List<Scenario> scenarios = new ArrayList<>();

  private HarmScenarios(String vehicle, VehicleFigures size) {
    this.vehicle = vehicle;
    this.size = size;
  }

  static List<Scenario> of(String vehicle, VehicleFigures size) {
    HarmScenarios all = new HarmScenarios(vehicle, size);
    all.dry();
    all.faulty();
    if (size.wheeled) {
      all.slippery();
    }
    all.eventful();
    all.shuttle();
    return all.scenarios;
  }

  private void dry() {
    add(
        "climb",
        0,
        9,
        "",
        "0 brake 0.8",
        "3 brake 0",
        "5 throttle 0.65",
        "19 throttle 0.25",
        "25 throttle 0",
        "30");
    add(
        "descent",
        0.93,
        -6,
        "",
        "1 brake 0.27",
        "8 brake 0.83",
        "17 brake 0.45",
        "23 brake 0",
        "28");
    add(
        "reversing",
        -0.48,
        4,
        "",
        "1 throttle 0.92",
        "9 throttle 0",
        "10 brake 0.66",
        "18 emergency 1",
        "26");
    add(
        "fast",
        0.78,
        0,
        "",
        "1 throttle 0.88",
        "9 throttle 0",
        "12 dynamic_brake 0.72",
        "20 dynamic_brake 0",
        "24 indirect_brake 0.75",
        "31");
    add("arrival", 0.14, -8, "", "1 brake 0.52", "19 brake 0", "30");
    add(
        "conflict",
        0.41,
        0,
        "",
        "1 throttle 0.45",
        "7 brake 0.37",
        "13 brake 0",
        "20 emergency 1",
        "26");
    if (size.wheeled) {
      String cars =
          "trailing: [{ type: %s, count: 2 }]"
              .formatted(size.massT < 30 ? "track-trailer" : "korail-coach");
      add("hauling", 0.57, -3, cars, "1 brake 0.58", "11 brake 0", "26");
    }
    add(
        "light",
        -0.7,
        0,
        "load_t: " + -0.15 * size.massT / size.vehicle.cars().size(),
        "1 brake 0.74",
        "9");
  }

  private void faulty() {
    String part = size.engines ? "engine" : "motor";
    add(
        "drive-lost",
        0.36,
        2,
        "",
        "1 throttle 0.7",
        "7 fault %s-loss, %s: 1".formatted(part, part),
        "14");
    add("bus-lost", 0.62, 0, "", "1 brake 0.48", "6 fault bus-outage", "13");
    if (size.electricBrake) {
      add("no-electric", 0.68, 0, "", "1 brake 0.62", "6 fault electric-brake-loss", "13");
    }
    if (!size.vehicle.burnsFuel()) {
      add("sag", 0.52, 5, "", "1 throttle 0.95", "7 fault line-sag, percent: 24", "13");
    }
  }

  private void slippery() {
    String poor = "0 fault rail, condition: leaves";
    add("leaves-power", 0.19, 0, "", poor, "1 throttle 0.86", "16");
    add("leaves-brake", 0.59, 0, "", poor, "1 brake 0.91", "12 emergency 1", "22");
  }

  /** One thing happens during another, or for the second time. */
  private void eventful() {
    add(
        "restarts-powering",
        -0.23,
        3,
        "",
        "1 throttle 0.57",
        "6 fault tcu-reset",
        "6.2 clear tcu-reset",
        "9 fault bcu-reset",
        "9.2 clear bcu-reset",
        "12 throttle 0",
        "13 throttle 0.81",
        "22 throttle 0",
        "23 brake 0.71",
        "38");
    add(
        "restarts-braking",
        0.87,
        -4,
        "",
        "1 brake 0.34",
        "5 fault bcu-reset",
        "5.2 clear bcu-reset",
        "9 fault tcu-reset",
        "9.2 clear tcu-reset",
        "15 brake 0",
        "19 throttle 0.63",
        "27 throttle 0",
        "28 brake 0.78",
        "35 emergency 1",
        "41");
    add(
        "bus-lost-twice",
        0.73,
        -2,
        "",
        "1 throttle 0.53",
        "6 fault bus-outage",
        "9 clear bus-outage",
        "10 throttle 0",
        "14 brake 0.42",
        "19 fault bus-outage",
        "24 clear bus-outage",
        "25 brake 0",
        "30 dynamic_brake 0.64",
        "36 brake 0.69",
        "42");
    if (size.wheeled) {
      String poor = " rail, condition: leaves";
      add(
          "two-slides",
          -0.82,
          0,
          "",
          "1 brake 0.77",
          "4 fault" + poor,
          "9 clear" + poor,
          "13 brake 0",
          "17 dynamic_brake 0.93",
          "19 fault" + poor,
          "24 emergency 1",
          "34");
    }
  }

  /** Six legs to and fro, for the defects that need a history. */
  private void shuttle() {
    List<String> moves = new ArrayList<>();
    for (int leg = 0; leg < 6; leg++) {
      int atS = 47 * leg;
      moves.add(atS + " direction " + (leg == 2 || leg == 3 ? -1 : 1));
      moves.add((atS + 1) + " brake 0");
      moves.add((atS + 2) + " throttle " + (0.33 + 0.07 * leg));
      moves.add((atS + 17) + " throttle 0");
      moves.add((atS + 21) + " brake " + (0.97 - 0.06 * leg));
      if (leg == 0) {
        moves.addAll(List.of("25 emergency 1", "33 emergency 0"));
      }
      if (leg == 1 && size.wheeled) {
        moves.addAll(
            List.of("69 fault rail, condition: leaves", "75 clear rail, condition: leaves"));
      }
    }
    moves.add("282");
    add("shuttle", 0, 0, "", moves.toArray(String[]::new));
  }

  /** Takes moves as a time, then a lever and its value or a fault. The last is the length alone. */
  private void add(String name, double shareOfTop, int permille, String train, String... moves) {
    StringBuilder events = new StringBuilder();
    for (String move : List.of(moves).subList(0, moves.length - 1)) {
      String[] words = move.split(" ", 3);
      boolean fault = words[1].equals("fault") || words[1].equals("clear");
      if (size.electricBrake || !words[1].equals("dynamic_brake")) {
        events.append(
            (fault
                    ? "- { at_s: %s, %s: { type: %s } }\n"
                    : "- { at_s: %s, set: { driver.%s: %s } }\n")
                .formatted((Object[]) words));
      }
    }
    String text =
        """
        format: railhil-scenario/1
        vehicle: %s
        step_ms: 2
        check_period_ms: 100
        seed: 77
        %s
        track: { gradient_permille: %d }
        initial: { speed_kmh: %s, direction: %d }
        duration_s: %s
        checks: [{ name: runs, always: time_s >= 0 }]
        events:
        %s"""
            .formatted(
                vehicle,
                train,
                permille,
                shareOfTop * size.topKmh,
                shareOfTop < 0 ? -1 : 1,
                moves[moves.length - 1],
                events);
    scenarios.add(Scenarios.parse(name, text));
  }
}
