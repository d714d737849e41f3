package io.railhil.plant;

import io.railhil.plant.assembly.Instruments;
import io.railhil.plant.assembly.Machinery;
import io.railhil.plant.assembly.NominalData;
import io.railhil.plant.assembly.Watchdog;
import io.railhil.plant.cab.Lever;
import io.railhil.plant.fault.BrakeFaults;
import io.railhil.plant.fault.FaultCatalogue;
import io.railhil.plant.fault.PowerFaults;
import io.railhil.plant.fault.RailFaults;
import io.railhil.plant.fault.SensorFaults;
import io.railhil.plant.motion.LevitatedCar;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.signal.BrakeSignals;
import io.railhil.plant.signal.EnergyAccounts;
import io.railhil.plant.signal.MisledDrives;
import io.railhil.plant.signal.RunNotes;
import io.railhil.plant.signal.Signal;
import io.railhil.plant.signal.SignalCatalogue;
import io.railhil.plant.signal.TractionSignals;
import io.railhil.plant.signal.TrippedDrives;
import io.railhil.plant.signal.WheelSignals;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.VehicleData;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A train on its route. Controllers reach it through frames, and checks through signals. One thread
 * owns it, and stepping it allocates nothing.
 */
public final class Plant {
  private final PlantSetup setup;
  private final Machinery machinery;
  private final Instruments instruments;
  private final Watchdog watchdog;
  private final RunNotes observations;
  private final MisledDrives misled;
  private final TrippedDrives tripped;
  private final WheelSignals wheels;
  private final List<Signal> signals;
  private final FaultCatalogue faults = new FaultCatalogue();
  private boolean begun;
  private long steps;

  public Plant(PlantSetup setup) {
    this.setup = setup;
    machinery = new Machinery(setup);
    instruments = new Instruments(machinery, setup);
    watchdog = new Watchdog(setup.vehicle().control().commandTimeoutS(), setup.stepS());
    observations = new RunNotes(machinery, setup.stepS());
    misled = new MisledDrives(machinery, instruments, setup.stepS());
    tripped = new TrippedDrives(machinery, misled, setup.stepS());
    wheels = new WheelSignals(machinery, instruments.wheelFaults, misled, setup.stepS());
    signals =
        Stream.concat(
                new SignalCatalogue(machinery, new EnergyAccounts(machinery), watchdog)
                    .list().stream(),
                wheels.list().stream())
            .toList();
    PowerFaults.addTo(faults, machinery, setup.stepS());
    SensorFaults.addTo(faults, machinery, instruments);
    BrakeFaults.addTo(faults, machinery, watchdog);
    RailFaults.addTo(faults, machinery);
  }

  /** Returns the design values that controllers are configured with. */
  public VehicleData nominalData() {
    return NominalData.of(setup);
  }

  /** Fills in everything but the header and the BCU's fields. */
  public void sense(TcuSensors frame) {
    begin();
    instruments.read(frame);
  }

  /** Fills in everything but the header and the TCU's fields. */
  public void sense(BcuSensors frame) {
    begin();
    instruments.read(frame);
  }

  /** Acts on a command from the next step until another comes. */
  public void apply(TcuCommand command) {
    watchdog.heardTcu();
    machinery.tcuSanding = command.sand;
    for (int i = 0; i < machinery.drives.length; i++) {
      machinery.drives[i].command(command, i);
    }
  }

  /** Acts on a command from the next step until another comes. */
  public void apply(BcuCommand command) {
    if (watchdog.heardBcu()) {
      machinery.brake.command(command);
      machinery.bcuSanding = command.sand;
    }
  }

  /** Advances simulated time by one step. */
  public void step() {
    begin();
    watchdog.step();
    if (watchdog.bcuSilent()) {
      machinery.brake.dropDumpValves();
    }
    machinery.step(watchdog.tripped());
    instruments.step();
    misled.step();
    tripped.step(faults.tcuRestarts(), watchdog.tripped());
    wheels.step();
    observations.step(++steps, watchdog.tripped());
  }

  /** A train that starts at rest has been standing, so its brakes are where its levers are. */
  private void begin() {
    if (!begun) {
      begun = true;
      if (setup.initialSpeedMps() == 0) {
        machinery.brake.settle();
      }
    }
  }

  /** Returns false once the numbers have failed. Every part feeds the two sums it looks at. */
  public boolean isFinite() {
    return Double.isFinite(machinery.train.lostJ() + machinery.supply.powerW());
  }

  /** Returns the plant's true values. */
  public List<Signal> signals() {
    return signals;
  }

  /** Returns the true values that checks may read, but that are in no trace unless asked for. */
  public List<Signal> furtherSignals() {
    List<Signal> further = new ArrayList<>(new TractionSignals(machinery, misled).list());
    further.addAll(new BrakeSignals(machinery).list());
    further.addAll(tripped.list());
    further.addAll(wheels.further());
    further.add(
        new Signal(
            Machinery.LOAD,
            "What each of the vehicle's own cars carries beyond its nominal mass",
            () -> machinery.train.loadKg() / 1e3));
    List<LevitatedCar> levitated = machinery.train.levitatedCars();
    if (!levitated.isEmpty()) {
      further.add(SignalCatalogue.widestGap(levitated.toArray(LevitatedCar[]::new)));
    }
    further.addAll(faults.signals());
    return further;
  }

  /** Returns what a scenario may set. */
  public List<Lever> levers() {
    return machinery.allLevers();
  }

  /** Returns the faults this vehicle can have, to which a rig adds those of its links. */
  public FaultCatalogue faults() {
    return faults;
  }

  /** Returns what happened that the user should know, such as a stall. */
  public List<String> notes() {
    return observations.notes();
  }
}
