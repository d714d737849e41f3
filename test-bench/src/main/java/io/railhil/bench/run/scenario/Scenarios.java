package io.railhil.bench.run.scenario;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.bench.files.route.RouteFile;
import io.railhil.bench.files.route.Tracks;
import io.railhil.bench.files.vehicle.Consists;
import io.railhil.bench.files.vehicle.VehicleFile;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.files.yaml.Yaml;
import io.railhil.bench.run.check.Check;
import io.railhil.bench.run.check.Condition;
import io.railhil.bench.run.check.Slots;
import io.railhil.bench.run.driver.Orders;
import io.railhil.bench.run.monitor.Monitors;
import io.railhil.plant.Plant;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.signal.Signal;
import io.railhil.plant.track.Route;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Reads scenarios. All that can be known to be wrong before a run is refused here. */
public final class Scenarios {
  public static final String FORMAT = "railhil-scenario/1";

  static final double MAX_DURATION_S = 86_400;
  private static final double MAX_POSITION_M = 2e6;
  private static final double MAX_OVERSPEED = 1.25;
  private static final double KMH_PER_MPS = 3.6;
  private static final double DEFAULT_RECORD_PERIOD_MS = 10;
  private static final long DEFAULT_SEED = 1;
  private static final int MAX_RECORDED = 100;
  private static final List<String> KEYS =
      List.of(
          "format",
          "name",
          "description",
          "notes",
          "parameters",
          "vehicle",
          "trailing",
          "load_t",
          "couplers",
          "brake_mode",
          "track",
          "driver",
          "levers",
          "initial",
          "duration_s",
          "until",
          "step_ms",
          "record",
          "record_period_ms",
          "check_period_ms",
          "seed",
          "define",
          "events",
          "checks",
          "monitors");

  private Scenarios() {}

  /** Reads a scenario file. */
  public static Scenario load(Path file) {
    return read(Yaml.read(file), folderOf(file));
  }

  /** Reads a scenario from its text; paths in it are relative to the working folder. */
  public static Scenario parse(String sourceName, String text) {
    return read(Yaml.parse(sourceName, text), Path.of(""));
  }

  /** Returns the folder that paths in a file are relative to. */
  public static Path folderOf(Path file) {
    return TextFiles.folderOf(file);
  }

  /** Reads a scenario from its tree; paths in it are relative to {@code baseDir}. */
  public static Scenario read(Node root, Path baseDir) {
    return read(plain(root), baseDir, LeverLog.NONE);
  }

  /** Reads a variant of a scenario, without reading a levers' table that would give the same. */
  public static Scenario variant(Scenario first, Node root) {
    return read(plain(root), first.origin().baseDir(), first.levers());
  }

  /** Checks the format and the keys, and gives any parameters their defaults. */
  private static Node plain(Node root) {
    if (!root.has("format")) {
      root.allow(KEYS); // A misspelt "format" is best reported as that.
    }
    root.requireFormat(FORMAT).allow(KEYS);
    if (!root.has("parameters")) {
      return root;
    }
    Template template = new Template(root);
    return plain(template.with(template.defaults()));
  }

  private static Scenario read(Node root, Path baseDir, LeverLog earlier) {
    VehicleFile vehicle = VehicleFiles.load(root.get("vehicle"), baseDir);
    Clock clock = root.find("step_ms").map(Scenarios::clock).orElse(new Clock(1000));
    long steps = clock.stepFrom(root.get("duration_s").number(clock.timeS(1), MAX_DURATION_S));
    double recordPeriodMs =
        root.find("record_period_ms")
            .map(period -> period.number(0.1, 60_000))
            .orElse(DEFAULT_RECORD_PERIOD_MS);
    RouteFile track =
        root.find("track").map(node -> Tracks.read(node, baseDir)).orElse(Tracks.LEVEL);
    PlantSetup setup;
    Orders orders;
    Rig rig;
    try {
      setup = setup(root, vehicle, track.route(), clock);
      orders =
          root.has("driver") ? Orders.read(root.get("driver"), setup, clock.timeS(steps)) : null;
      rig = new Rig(setup, orders);
    } catch (IllegalArgumentException e) {
      throw root.get("vehicle").error("this train cannot be simulated: " + e.getMessage());
    }

    root.find("notes").ifPresent(notes -> notes.list(0, Scenario.MAX_NOTES).forEach(Node::text));
    Slots slots = new Slots(rig.allSignals().stream().map(Signal::name).toList(), OwnValues::isOwn);
    root.find("define").ifPresent(slots::define);
    LeverLog levers =
        root.find("levers")
            .map(node -> LeverLog.read(node, baseDir, rig.plant(), clock, steps, earlier))
            .orElse(LeverLog.NONE);
    if (orders != null && !Collections.disjoint(levers.names(), Orders.LEVERS)) {
      throw root.get("levers").error("its table moves a lever that the automatic driver works");
    }
    EventReader reader =
        new EventReader(rig.plant(), slots, clock, steps, orders != null).sparing(levers.names());
    List<Action> initial = root.find("initial").map(reader::initial).orElse(List.of());
    Condition until = root.find("until").map(node -> Condition.parse(node, slots)).orElse(null);
    List<Event> events = root.find("events").map(reader::events).orElse(List.of());
    int checkPeriod =
        root.find("check_period_ms").map(ms -> clock.period(ms.number(0.1, 100) / 1000)).orElse(1);
    CheckReader checks = new CheckReader(slots, clock);
    List<Check> own = checks.own(root);
    Monitors monitors =
        root.find("monitors")
            .map(given -> checks.monitors(given, own, setup, checkPeriod))
            .orElse(Monitors.NONE);
    return new Scenario(
        root.source(),
        root.find("name").map(Node::text).orElse(root.source()),
        setup,
        orders,
        clock,
        steps,
        clock.period(recordPeriodMs / 1000),
        checkPeriod,
        until,
        initial,
        levers,
        events,
        Stream.concat(own.stream(), monitors.checks().stream()).toList(),
        monitors,
        slots.readings(),
        recorded(root, rig),
        root.canonical()
            + "\n"
            + vehicle.canonical()
            + track.canonical()
            + levers.canonical()
            + (monitors.isEmpty() ? "" : Monitors.digest()),
        new Scenario.Origin(
            root,
            baseDir,
            Stream.of(vehicle.notes(), track.notes(), levers.notes)
                .flatMap(List::stream)
                .distinct()
                .toList()));
  }

  /** Reads a map of {@code set}, {@code fault} and {@code clear} for a scenario that is running. */
  public static List<Action> liveActions(Node command, Scenario scenario) {
    Plant plant = new Rig(scenario.plant()).plant();
    return new EventReader(
            plant,
            new Slots(List.of()),
            scenario.clock(),
            scenario.steps(),
            scenario.driver() != null)
        .actions(command.allow("set", "fault", "clear"));
  }

  /** Returns a list's entries, refusing more than {@code limit}. */
  static List<Node> atMost(int limit, Node list) {
    if (list.list().size() > limit) {
      throw list.error("this list is longer than the limit of " + limit + " entries");
    }
    return list.list();
  }

  private static List<String> recorded(Node root, Rig rig) {
    return root.find("record").stream()
        .flatMap(list -> atMost(MAX_RECORDED, list).stream())
        .flatMap(name -> rig.matching(name.text(), name::error).stream())
        .distinct()
        .toList();
  }

  private static PlantSetup setup(Node root, VehicleFile vehicle, Route route, Clock clock) {
    double maxKmh = MAX_OVERSPEED * vehicle.vehicle().maxSpeedMps() * KMH_PER_MPS;
    double speedKmh =
        root.find("initial")
            .flatMap(initial -> initial.find("speed_kmh"))
            .map(speed -> speed.number(-maxKmh, maxKmh))
            .orElse(0.0);
    double positionM =
        root.find("initial")
            .flatMap(initial -> initial.find("position_m"))
            .map(position -> position.number(0, Math.min(route.lengthM(), MAX_POSITION_M)))
            .orElse(0.0);
    return new PlantSetup(
        vehicle.vehicle(),
        Consists.read(root, vehicle.vehicle()),
        route,
        positionM,
        speedKmh / KMH_PER_MPS,
        clock.timeS(1),
        root.find("seed")
            .map(seed -> seed.whole(Long.MIN_VALUE, Long.MAX_VALUE))
            .orElse(DEFAULT_SEED));
  }

  private static Clock clock(Node stepMs) {
    double stepUs = stepMs.number(0.1, 10) * 1000;
    if (Math.abs(stepUs - Math.rint(stepUs)) > 1e-6) {
      throw stepMs.error("step_ms is " + stepMs.text() + "; it must be whole microseconds");
    }
    return new Clock((int) Math.rint(stepUs));
  }
}
