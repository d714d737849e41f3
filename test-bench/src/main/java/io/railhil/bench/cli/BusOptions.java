package io.railhil.bench.cli;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.unit.Unit;
import io.railhil.bench.files.unit.UnitFiles;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.run.link.UnitLinks;
import io.railhil.bridge.bus.BusPlan;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.proto.Role;
import io.railhil.proto.v1.Setup;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that takes one end of a unit's bus. */
final class BusOptions {
  @Option(
      names = "--vehicle",
      paramLabel = "NAME|FILE",
      description = "The vehicle that the unit is made for (default: ${DEFAULT-VALUE}).")
  String vehicle = VehicleFiles.builtInNames().get(0);

  @Option(names = "--allow-anonymous", description = "Lets the unit's bus go beyond loopback.")
  boolean anonymousAllowed;

  /** A unit on a bus, and the vehicle around it. */
  record Rigged(Unit unit, BusPlan plan, PlantSetup plant, Setup setup) {}

  Rigged read(Path file, @Nullable Role<?, ?> role) {
    Unit unit = UnitFiles.load(file, role);
    if (!(unit.connection() instanceof Unit.OnBus bus)) {
      throw new InputException(file.toString(), "this command needs a unit on CAN or TRDP");
    }
    UnitLinks.requireAllowed(unit, anonymousAllowed);
    PlantSetup plant = PlantSetup.alone(VehicleFiles.load(vehicle).vehicle());
    Setup setup = UnitLinks.setup(unit.role(), plant);
    unit.on(setup);
    return new Rigged(unit, bus.plan(), plant, setup);
  }
}
