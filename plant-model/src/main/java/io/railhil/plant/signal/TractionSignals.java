package io.railhil.plant.signal;

import io.railhil.plant.assembly.Machinery;
import io.railhil.plant.drive.Drive;
import io.railhil.plant.drive.InductionDrive;
import io.railhil.plant.supply.DcLink;
import io.railhil.plant.supply.ElectricSupply;
import io.railhil.plant.vehicle.Supply;
import io.railhil.plant.vehicle.Traction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the drives could give and what they do give, for checks that judge a TCU anywhere. */
public final class TractionSignals {
  private final Machinery plant;
  private final MisledDrives misled;
  private final Traction traction;
  private final DcLink[] links;
  private final @Nullable Supply supply;

  public TractionSignals(Machinery plant, MisledDrives misled) {
    this.misled = misled;
    this.plant = plant;
    traction = plant.vehicle.traction();
    links = plant.supply.links().toArray(DcLink[]::new);
    supply = plant.vehicle.supply();
  }

  public List<Signal> list() {
    WorstPart largest = new WorstPart(plant.drives.length, this::forceKn);
    WorstPart hot =
        new WorstPart(
            plant.drives.length,
            i -> plant.drives[i].temperatureC() >= traction.heating().maxC() ? forceKn(i) : 0);
    WorstPart flux =
        new WorstPart(
            plant.drives.length,
            i -> plant.drives[i] instanceof InductionDrive rotary ? 100 * rotary.fluxShare() : 0);
    WorstPart sensedLargest = sensed(largest);
    WorstPart sensedHot = sensed(hot);
    WorstPart sensedFlux = sensed(flux);
    return List.of(
        new Signal(
            "traction.curve_kn",
            "The effort curve at this speed",
            () -> traction.effort().forceN(speedMps()) / 1e3),
        new Signal(
            "traction.derated_kn",
            "The same, with its power derated for the supply's voltage",
            () -> traction.effort().forceN(speedMps(), share(false)) / 1e3),
        new Signal(
            "line.traction_share",
            "Share of full traction power that the voltage allows",
            () -> share(false)),
        new Signal("line.brake_share", "The same for the electric brake", () -> share(true)),
        new Signal(
            "brake.electric_curve_kn",
            "The electric brake's curve at this speed, without its fade",
            () -> traction.electricBrake().forceN(speedMps()) / 1e3),
        new Signal(
            "brake.electric_derated_kn",
            "The same, with its power derated for the supply's voltage",
            () -> traction.electricBrake().forceN(speedMps(), share(true)) / 1e3),
        new Signal(
            "brake.electric_possible_kn",
            "The same, within the power that line and resistors can take",
            this::possibleKn),
        new Signal(
            "drives.forward_kn", "Force of the drives that push forward", () -> pushingKn(1)),
        new Signal(
            "drives.backward_kn", "Force of the drives that push backward", () -> pushingKn(-1)),
        largest.value("drives.largest_kn", "Size of the largest force of any drive"),
        largest.number("drives.largest_drive"),
        hot.value(
            "drives.hot_kn",
            "Size of the largest force among drives at their highest temperature or above"),
        hot.number("drives.hot_drive"),
        new Signal(
            "drives.working",
            "Drives that have not failed, lost their converter or come within 20 K of their limit",
            this::working),
        flux.value(
            "drives.flux_percent", "The highest flux of any rotating motor, over its rated flux"),
        flux.number("drives.flux_drive"),
        new Signal(
            "drives.misled_kn",
            "Size of the force of the misled drives, which have a false sensor or a hot rotor, or had within 6 s",
            this::misledKn),
        new Signal(
            "drives.misled_traction_kn",
            "The part of traction.force_kn that the misled drives give",
            () -> plant.tractionN(misled::has) / 1e3),
        sensedLargest.value(
            "drives.sensed_largest_kn", "drives.largest_kn among the drives that are not misled"),
        sensedLargest.number("drives.sensed_largest_drive"),
        sensedHot.value(
            "drives.sensed_hot_kn", "drives.hot_kn among the drives that are not misled"),
        sensedFlux.value(
            "drives.sensed_flux_percent",
            "drives.flux_percent among the drives that are not misled"),
        sensedFlux.number("drives.sensed_flux_drive"),
        new Signal(
            "converter.chopping",
            "1 while any chopper burns power that the supply will not take",
            this::chopping));
  }

  private WorstPart sensed(WorstPart all) {
    return new WorstPart(all.count(), i -> misled.has(i) ? 0 : all.measure().applyAsDouble(i));
  }

  private double misledKn() {
    double sumKn = 0;
    for (int i = 0; i < plant.drives.length; i++) {
      sumKn += misled.has(i) ? forceKn(i) : 0;
    }
    return sumKn;
  }

  private double speedMps() {
    return plant.train.speedMps();
  }

  private double share(boolean braking) {
    return supply == null ? 1 : supply.limits().share(plant.supply.voltageV(), braking);
  }

  private double possibleKn() {
    double sinkW = plant.supply instanceof ElectricSupply electric ? electric.sinkW() : 0;
    return sinkW > 0
        ? Math.min(
                traction.electricBrake().forceN(speedMps(), share(true)),
                sinkW / Math.abs(speedMps()))
            / 1e3
        : 0;
  }

  private double pushingKn(int direction) {
    double sumN = 0;
    for (Drive drive : plant.drives) {
      double forceN = direction * drive.forceN();
      sumN += forceN > 0 ? forceN : 0;
    }
    return sumN / 1e3;
  }

  private double forceKn(int drive) {
    return Math.abs(plant.drives[drive].forceN()) / 1e3;
  }

  private double working() {
    int count = 0;
    for (int i = 0; i < plant.drives.length; i++) {
      count += plant.isWorking(i) ? 1 : 0;
    }
    return count;
  }

  private double chopping() {
    for (DcLink link : links) {
      if (link.chopping()) {
        return 1;
      }
    }
    return 0;
  }
}
