package io.railhil.bench.run.scenario;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.route.TrackSignals;
import io.railhil.bench.run.driver.Driver;
import io.railhil.bench.run.driver.Orders;
import io.railhil.plant.Plant;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.signal.Signal;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.v1.DriveData;
import io.railhil.proto.v1.VehicleData;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a scenario can see and touch: a new plant, and each controller's last command. */
public final class Rig {
  private final Plant plant;
  private final LinkFaults linkFaults;
  private final VehicleData nominalData;
  private final TcuCommand tcu;
  private final BcuCommand bcu;
  private final List<Signal> signals;
  private final List<Signal> allSignals;
  private final OwnValues own;
  private final @Nullable Driver driver;

  /** Makes a rig that only events drive. */
  public Rig(PlantSetup setup) {
    this(setup, null);
  }

  /** Makes a rig with an automatic driver, if there are orders for one. */
  public Rig(PlantSetup setup, @Nullable Orders orders) {
    plant = new Plant(setup);
    linkFaults = new LinkFaults(plant.faults());
    nominalData = plant.nominalData();
    tcu = new TcuCommand(nominalData);
    bcu = new BcuCommand(nominalData);
    List<Signal> all = new ArrayList<>(plant.signals());
    all.addAll(TrackSignals.of(setup, Signal.named(all, "train.position_m")));
    driver = orders == null ? null : new Driver(orders, setup, plant);
    if (driver != null) {
      all.addAll(driver.signals());
    }
    all.addAll(reports(tcu, bcu, nominalData.getDrive()));
    signals = List.copyOf(all);
    all.addAll(plant.furtherSignals());
    all.addAll(CommandSignals.of(tcu, bcu));
    own = new OwnValues(tcu, bcu);
    allSignals = List.copyOf(all);
  }

  private static List<Signal> reports(TcuCommand tcu, BcuCommand bcu, DriveData drives) {
    List<Signal> reports = new ArrayList<>();
    int each = Math.max(1, drives.getMotorsInSeries()) * Math.max(1, drives.getMotorsInParallel());
    for (int motor = 0; motor < each * drives.getConverterCount(); motor++) {
      int drive = motor / each;
      reports.add(
          new Signal(
              "motor." + (motor + 1) + ".isolated",
              "1 while the TCU reports that it has given this drive up",
              () -> (double) (tcu.isolatedMask >>> drive & 1)));
    }
    reports.add(
        new Signal(
            "tcu.fading",
            "1 while the TCU reports that the electric brake is fading",
            () -> tcu.fading ? 1 : 0));
    reports.add(
        new Signal(
            "tcu.diagnostics",
            "The TCU's active diagnostic codes; bit n is code n",
            () -> (double) Integer.toUnsignedLong(tcu.diagnostics)));
    reports.add(
        new Signal(
            "bcu.holding",
            "1 while the BCU reports that the holding brake is on",
            () -> bcu.holding ? 1 : 0));
    reports.add(
        new Signal(
            "bcu.diagnostics",
            "The BCU's active diagnostic codes; bit n is code n",
            () -> (double) Integer.toUnsignedLong(bcu.diagnostics)));
    return reports;
  }

  /** Lets the automatic driver, if there is one, work the levers. */
  public void drive(double timeS) {
    if (driver != null) {
      driver.step(timeS);
    }
  }

  /** Returns what plant and driver have to tell of the run. */
  public List<String> notes() {
    return Stream.concat(
            plant.notes().stream(), driver == null ? Stream.empty() : driver.notes().stream())
        .toList();
  }

  public Plant plant() {
    return plant;
  }

  public LinkFaults linkFaults() {
    return linkFaults;
  }

  /** Returns what the controllers are configured with. */
  public VehicleData nominalData() {
    return nominalData;
  }

  /** Returns the frame that receives the TCU's commands. */
  public TcuCommand tcu() {
    return tcu;
  }

  /** Returns the frame that receives the BCU's commands. */
  public BcuCommand bcu() {
    return bcu;
  }

  /** Returns the signals of plant, track, driver and controllers: the trace's columns. */
  public List<Signal> signals() {
    return signals;
  }

  /** Returns those, and then the ones that are in no trace unless asked for. */
  public List<Signal> allSignals() {
    return allSignals;
  }

  /** Returns the source of a signal that this rig has, or of a controller's own value. */
  public DoubleSupplier signal(String name) {
    return OwnValues.isOwn(name) ? own.signal(name).value() : Signal.named(allSignals, name);
  }

  /** Returns the trace's usual columns, and then the further signals that are named. */
  public List<Signal> traced(List<String> further) {
    Map<String, Signal> columns = new LinkedHashMap<>();
    signals.forEach(signal -> columns.put(signal.name(), signal));
    further.forEach(
        name ->
            columns.computeIfAbsent(
                name, key -> new Signal(key, "Recorded on request", signal(key))));
    return List.copyOf(columns.values());
  }

  /**
   * Returns the signals that a name stands for: itself, or with {@code *} at its end all that begin
   * so.
   *
   * @param refusal makes the error from its cause
   */
  public List<String> matching(String pattern, Function<String, InputException> refusal) {
    List<String> known = allSignals.stream().map(Signal::name).toList();
    List<String> found =
        OwnValues.isOwn(pattern)
            ? List.of(pattern)
            : known.stream()
                .filter(
                    name ->
                        pattern.endsWith("*")
                            ? name.startsWith(pattern.substring(0, pattern.length() - 1))
                            : name.equals(pattern))
                .toList();
    if (found.isEmpty()) {
      throw refusal.apply(
          Suggestions.unknown("signal", pattern, known) + " (see \"railhil list signals\")");
    }
    return found;
  }

  public OwnValues own() {
    return own;
  }
}
