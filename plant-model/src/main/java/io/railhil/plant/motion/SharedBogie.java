package io.railhil.plant.motion;

import io.railhil.plant.vehicle.Wheels;

/**
 * A bogie under the ends of two cars. Its frame evens out what they put on it, and its own force F
 * moves F × pivot height / wheelbase from the front axle to the rear one.
 */
record SharedBogie(Wheelset front, Wheelset rear, Wheels wheels) {
  /** Shares out the loads that the two cars have just set. */
  void balance() {
    double meanN = (front.loadN + rear.loadN) / 2;
    double shiftN = (front.contactN + rear.contactN) * wheels.pivotHeightM() / wheels.wheelbaseM();
    front.loadN = Math.max(0, meanN - shiftN);
    rear.loadN = Math.max(0, meanN + shiftN);
  }
}
