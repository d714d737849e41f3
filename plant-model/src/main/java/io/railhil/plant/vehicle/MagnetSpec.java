package io.railhil.plant.vehicle;

/**
 * An inverter with one geared permanent-magnet motor, behind a contactor.
 *
 * @param pulseM travel between two pulses of the shaft sensor
 */
public record MagnetSpec(
    MagnetMotor motor,
    int polePairs,
    double electricalRadPerM,
    double gearEfficiency,
    double inverterEfficiency,
    double pulseM)
    implements GearedSpec {
  public MagnetSpec {
    Require.positive("a drive value", electricalRadPerM, pulseM);
    Require.positive("an efficiency", gearEfficiency, inverterEfficiency);
  }

  /** Returns the force before the gear that an ampere of the q-axis current gives. */
  public double newtonsPerA() {
    return 1.5 * electricalRadPerM * motor.fluxWb();
  }
}
