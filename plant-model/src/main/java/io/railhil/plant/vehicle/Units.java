package io.railhil.plant.vehicle;

/** Physical constants, and the factors between SI and the units of files and displays. */
public final class Units {
  public static final double GRAVITY_MPS2 = 9.80665;
  public static final double KMH_PER_MPS = 3.6;
  public static final double JOULES_PER_KWH = 3.6e6;
  public static final double AMBIENT_C = 20;
  public static final double ATMOSPHERE_BAR = 1.013;

  private Units() {}
}
