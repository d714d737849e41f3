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
  /**
   * A drive this near its highest temperature may be derated, so it no longer counts as working.
   */
  private static final double DERATING_K = 20;

  private final Machinery plant;
  private final Traction traction;
  private final DcLink[] links;
  private final @Nullable Supply supply;

  public TractionSignals(Machinery plant) {
    this.plant = plant;
    traction = plant.vehicle.traction();
    links = plant.supply.links().toArray(DcLink[]::new);
    supply = plant.vehicle.supply();
  }

  public List<Signal> list() {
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
        new Signal(
            "drives.largest_kn",
            "Size of the largest force of any drive",
            () -> largestKn(Double.NEGATIVE_INFINITY)),
        new Signal(
            "drives.hot_kn",
            "The same among drives at their highest temperature or above",
            () -> largestKn(traction.heating().maxC())),
        new Signal(
            "drives.working",
            "Drives that have not failed, lost their converter or come within 20 K of their limit",
            this::working),
        new Signal(
            "drives.flux_percent",
            "The highest flux of any rotating motor, over its rated flux",
            this::fluxPercent),
        new Signal(
            "converter.chopping",
            "1 while any chopper burns power that the supply will not take",
            this::chopping));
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

  private double largestKn(double fromC) {
    double largestN = 0;
    for (Drive drive : plant.drives) {
      double sizeN = Math.abs(drive.forceN());
      largestN = sizeN > largestN && drive.temperatureC() >= fromC ? sizeN : largestN;
    }
    return largestN / 1e3;
  }

  private double working() {
    int count = 0;
    for (int i = 0; i < plant.drives.length; i++) {
      Drive drive = plant.drives[i];
      boolean fed = supply == null || !links[i / supply.links().drivesEach()].failed();
      count +=
          fed && !drive.failed() && drive.temperatureC() < traction.heating().maxC() - DERATING_K
              ? 1
              : 0;
    }
    return count;
  }

  private double fluxPercent() {
    double highest = 0;
    for (Drive drive : plant.drives) {
      highest = drive instanceof InductionDrive rotary ? Math.max(highest, rotary.fluxShare()) : 0;
    }
    return 100 * highest;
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
