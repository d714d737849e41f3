package io.railhil.plant.drive;

/** A drive whose motors have shafts. They are counted from 0. */
public interface Rotating {
  double torqueNm(int index);

  double shaftRadPerS(int index);
}
