package io.railhil.plant.fault;

import static io.railhil.plant.fault.FaultParameter.index;
import static io.railhil.plant.fault.FaultParameter.number;

import io.railhil.plant.assembly.Machinery;
import io.railhil.plant.drive.Drive;
import io.railhil.plant.drive.Engine;
import io.railhil.plant.drive.InverterDrive;
import io.railhil.plant.drive.MagnetDrive;
import io.railhil.plant.drive.MotorDrive;
import io.railhil.plant.supply.BrakeResistor;
import io.railhil.plant.supply.DcLink;
import io.railhil.plant.supply.Disturbances;
import io.railhil.plant.supply.ElectricSupply;
import io.railhil.plant.vehicle.Require;
import java.util.List;
import java.util.function.Function;

/** The faults of the drives and their supply. */
public final class PowerFaults {
  private PowerFaults() {}

  public static void addTo(FaultCatalogue faults, Machinery plant, double stepS) {
    int each = plant.drives[0].motors();
    String part = plant.drives[0] instanceof Engine ? "engine" : "motor";
    FaultParameter which = index(part, plant.drives.length * each);
    Function<FaultCatalogue.Arguments, Drive> drive =
        given -> plant.drives[given.index(part) / each];
    faults.add(
        part.equals("engine") ? FaultKind.ENGINE_LOSS : FaultKind.MOTOR_LOSS,
        part.equals("engine")
            ? "An engine stops."
            : "A motor fails open, and its inverter trips with every motor on it.",
        given -> drive.apply(given)::fail,
        which);
    faults.add(
        FaultKind.OVER_TEMPERATURE,
        "A drive runs hotter than its losses explain.",
        given -> {
          Drive hot = drive.apply(given);
          double riseK = Math.rint(given.number("rise_k"));
          return active -> hot.overheat(active ? riseK : -riseK);
        },
        which,
        number("rise_k", "By how much", 1, 400)
            .orElse(Long.toString(Math.round(plant.vehicle.traction().heating().maxC()))));
    if (plant.drives[0] instanceof MagnetDrive) {
      faults.add(
          FaultKind.MOTOR_SHORT,
          "A permanent-magnet motor's inverter is shorted, so the motor brakes until it is cut off.",
          given -> ((MagnetDrive) drive.apply(given))::shortCircuit,
          which);
    }
    if (plant.drives[0] instanceof InverterDrive) {
      faults.add(
          FaultKind.HOT_ROTOR,
          "A rotor's resistance rises, so its slip frequency is wrong.",
          given -> {
            InverterDrive hot = (InverterDrive) drive.apply(given);
            double factor = 1 + given.number("percent") / 100;
            return active -> hot.heatRotor(factor, active);
          },
          which,
          number("percent", "By how much", 1, 100).orElse("30"));
    }
    if (plant.supply instanceof ElectricSupply supply) {
      faults.add(
          FaultKind.ELECTRIC_BRAKE_LOSS,
          "Every inverter refuses to brake, and does not say so.",
          given ->
              active -> {
                for (Drive inverter : plant.drives) {
                  ((MotorDrive) inverter).failBraking(active);
                }
              });
      addConverters(faults, supply);
      supply
          .generator()
          .ifPresentOrElse(
              set ->
                  faults.add(
                      FaultKind.GENERATOR_LOSS,
                      "The engine stops, and with it the generator.",
                      given -> set::fail),
              () -> addSource(faults, supply, stepS));
    }
  }

  private static void addConverters(FaultCatalogue faults, ElectricSupply supply) {
    List<DcLink> links = supply.links();
    faults.add(
        FaultKind.CONVERTER_LOSS,
        "A converter trips and discharges its DC link, with every drive on it.",
        given -> links.get(given.index("converter"))::fail,
        index("converter", links.size()));
    BrakeResistor[] resistors = supply.resistors().toArray(BrakeResistor[]::new);
    if (resistors.length > 0) {
      faults.add(
          FaultKind.HOT_RESISTOR,
          "The brake resistors run hotter than their power explains.",
          given -> {
            double riseK = Math.rint(given.number("rise_k"));
            return active -> {
              for (BrakeResistor resistor : resistors) {
                resistor.overheat(active ? riseK : -riseK);
              }
            };
          },
          number("rise_k", "By how much", 1, 1000).orElse("1000"));
    }
  }

  private static void addSource(FaultCatalogue faults, ElectricSupply supply, double stepS) {
    Disturbances source = supply.disturbances();
    faults.add(
        FaultKind.LINE_SAG,
        "The supply's voltage falls.",
        given -> Fault.scaling(source.voltage(), 1 - given.number("percent") / 100),
        number("percent", "By how much", 1, 99).orElse("20"));
    faults.add(
        FaultKind.OVER_VOLTAGE,
        "The supply's voltage rises.",
        given -> Fault.scaling(source.voltage(), 1 + given.number("percent") / 100),
        number("percent", "By how much", 1, 50).orElse("30"));
    faults.add(
        FaultKind.NO_REGENERATION,
        "The supply takes no regenerated power.",
        given -> source::refuse);
    supply
        .battery()
        .ifPresentOrElse(
            battery ->
                faults.add(
                    FaultKind.FLAT_BATTERY,
                    "The battery is empty. Clearing this gives back the charge it had.",
                    given -> battery::flatten),
            () ->
                faults.add(
                    FaultKind.PANTOGRAPH_BOUNCE,
                    "The collector loses contact again and again.",
                    given -> {
                      long gap = Math.max(1, Math.round(given.number("gap_ms") / 1e3 / stepS));
                      long cycle = Math.round(given.number("every_ms") / 1e3 / stepS);
                      Require.that(gap < cycle, "gap_ms must be shorter than every_ms");
                      return active -> source.bounce(gap, cycle, active);
                    },
                    number("gap_ms", "Each loss of contact", 1, 5000).orElse("30"),
                    number("every_ms", "From one to the next", 20, 60_000).orElse("1000")));
  }
}
