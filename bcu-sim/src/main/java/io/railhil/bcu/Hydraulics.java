package io.railhil.bcu;

import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.v1.AxleData;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.v1.VehicleData;

/** Lets the BCU work a hydraulic brake in the pressures of the air that would do the same. */
final class Hydraulics {
  private final float ratio;
  private final BcuSensors asAir;
  private final BrakeLoop loop;

  Hydraulics(Setup setup) {
    VehicleData.Builder vehicle = setup.getVehicle().toBuilder();
    ratio = vehicle.getBrake().getHydraulicRatio();
    vehicle
        .getBrakeBuilder()
        .setTouchBar(vehicle.getBrake().getTouchBar() / ratio)
        .setMaxBar(vehicle.getBrake().getMaxBar() / ratio);
    for (AxleData.Builder axle : vehicle.getAxlesBuilderList()) {
      axle.setServiceBar(axle.getServiceBar() / ratio)
          .setEmergencyBar(axle.getEmergencyBar() / ratio);
    }
    asAir = new BcuSensors(setup.getVehicle());
    loop = new BrakeLoop(setup.toBuilder().setVehicle(vehicle).build());
  }

  void step(BcuSensors in, BcuCommand out) {
    asAir.copyFrom(in);
    scale(asAir.cylinderBar, 1 / ratio);
    // The loop reads its last command.
    scale(out.cylinderBar, 1 / ratio);
    loop.step(asAir, out);
    scale(out.cylinderBar, ratio);
  }

  private static void scale(float[] pressuresBar, float factor) {
    for (int i = 0; i < pressuresBar.length; i++) {
      pressuresBar[i] *= factor;
    }
  }
}
