package io.railhil.plant.assembly;

import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.Characteristic;
import io.railhil.plant.vehicle.Control;
import io.railhil.plant.vehicle.DriveSpec;
import io.railhil.plant.vehicle.EngineSpec;
import io.railhil.plant.vehicle.InductionSpec;
import io.railhil.plant.vehicle.LinearSpec;
import io.railhil.plant.vehicle.MagnetSpec;
import io.railhil.plant.vehicle.MotorCircuit;
import io.railhil.plant.vehicle.Supply;
import io.railhil.plant.vehicle.Vehicle;
import io.railhil.plant.vehicle.Wheels;
import io.railhil.proto.v1.AxleData;
import io.railhil.proto.v1.Blending;
import io.railhil.proto.v1.BrakeData;
import io.railhil.proto.v1.CarData;
import io.railhil.proto.v1.DriveData;
import io.railhil.proto.v1.DriveKind;
import io.railhil.proto.v1.DriveRecovery;
import io.railhil.proto.v1.EmergencyElectric;
import io.railhil.proto.v1.ForceCurve;
import io.railhil.proto.v1.SupplyData;
import io.railhil.proto.v1.VehicleData;
import java.util.List;

/** Turns a vehicle into the design values its controllers are configured with. */
public final class NominalData {
  private NominalData() {}

  public static VehicleData of(PlantSetup setup) {
    Vehicle vehicle = setup.vehicle();
    double inertiaKg =
        vehicle.cars().stream().mapToDouble(car -> car.hull().inertiaKg()).sum()
            + setup.consist().trailing().stream()
                .mapToDouble(c -> c.count() * c.hull().inertiaKg())
                .sum();
    VehicleData.Builder data =
        VehicleData.newBuilder()
            .setMaxSpeedMps((float) vehicle.maxSpeedMps())
            .setTrainInertiaKg((float) inertiaKg)
            .setJerkLimitMps3((float) vehicle.control().jerkLimitMps3())
            .setEffort(curve(vehicle.traction().effort()))
            .setElectricBrake(curve(vehicle.traction().electricBrake()))
            .setFadeSpeedMps((float) vehicle.traction().fadeSpeedMps())
            .setDrive(drive(vehicle))
            .setSupply(supply(vehicle))
            .setBrake(brake(vehicle.brake()))
            .setSpeedPulseM((float) vehicle.gear().pulseM())
            .setHauling(!setup.consist().trailing().isEmpty());
    data.setSpeedNoiseMps((float) vehicle.sensing().speed().deviation())
        .setToothErrorShare((float) vehicle.sensing().toothError());
    if (vehicle.gear() instanceof Wheels wheels && wheels.torsion() != null) {
      data.setDriveTorsionHz((float) wheels.torsion().driveHz())
          .setAxleTorsionHz((float) wheels.torsion().axleHz());
    }
    Control control = vehicle.control();
    data.setBlending(
        control.bcuLeads() ? Blending.BLENDING_BCU_LEADS : Blending.BLENDING_TCU_TRIMS);
    data.setEmergencyElectric(
            switch (control.design().emergencyElectric()) {
              case GIVES_WAY -> EmergencyElectric.EMERGENCY_ELECTRIC_GIVES_WAY;
              case CUT -> EmergencyElectric.EMERGENCY_ELECTRIC_CUT;
              case KEPT -> EmergencyElectric.EMERGENCY_ELECTRIC_KEPT;
            })
        .setDriveRecovery(
            control.design().recoversOnReset()
                ? DriveRecovery.DRIVE_RECOVERY_ON_RESET
                : DriveRecovery.DRIVE_RECOVERY_AUTOMATIC)
        .setTractionLoadWeighing(control.design().tractionFollowsLoad());
    if (control.softStop().fromMps() > 0) {
      data.setSoftStopSpeedMps((float) control.softStop().fromMps())
          .setSoftStopShare((float) control.softStop().share());
    }
    for (Car car : vehicle.cars()) {
      data.addCars(CarData.newBuilder().setMassKg((float) car.hull().massKg()));
      for (int i = 0; i < car.axles(); i++) {
        double pulseM = vehicle.pulseM(data.getAxlesCount());
        data.addAxles(
            AxleData.newBuilder()
                .setSpeedPulseM(pulseM == vehicle.gear().pulseM() ? 0 : (float) pulseM)
                .setCar(data.getCarsCount())
                .setServiceForceN((float) (car.friction().serviceForceN() / car.axles()))
                .setServiceBar((float) car.friction().serviceBar())
                .setEmergencyBar((float) car.friction().emergencyBar())
                .setRotatingMassKg((float) (car.hull().rotatingMassKg() / car.axles())));
      }
    }
    List<List<Integer>> drives = vehicle.driveAxles();
    for (int drive = 0; drive < drives.size(); drive++) {
      for (int axle : drives.get(drive)) {
        data.setAxles(axle, data.getAxles(axle).toBuilder().setDrive(drive + 1));
      }
    }
    return data.build();
  }

  private static ForceCurve curve(Characteristic curve) {
    ForceCurve.Builder data = ForceCurve.newBuilder().setPowerW((float) curve.powerW());
    for (Characteristic.Point point : curve.points()) {
      data.addSpeedMps((float) point.speedMps()).addForceN((float) point.forceN());
    }
    return data.build();
  }

  private static DriveData drive(Vehicle vehicle) {
    DriveData.Builder data =
        DriveData.newBuilder().setMaxTemperatureC((float) vehicle.traction().heating().maxC());
    DriveSpec drive = vehicle.traction().drive();
    if (drive instanceof InductionSpec spec) {
      circuit(data, spec.circuit().inParallel(spec.motors()))
          .setMotorsInParallel(spec.motors() > 1 ? spec.motors() : 0)
          .setKind(DriveKind.DRIVE_KIND_INDUCTION)
          .setElectricalRadPerM((float) spec.electricalRadPerM())
          .setGearEfficiency((float) spec.gearEfficiency())
          .setRatedFluxWb((float) spec.ratedFluxWb())
          .setMaxCurrentA((float) spec.maxCurrentA() * spec.motors());
    } else if (drive instanceof MagnetSpec spec) {
      data.setKind(DriveKind.DRIVE_KIND_PERMANENT_MAGNET)
          .setElectricalRadPerM((float) spec.electricalRadPerM())
          .setGearEfficiency((float) spec.gearEfficiency())
          .setStatorResistanceOhm((float) spec.motor().statorOhm())
          .setStatorLeakageH((float) spec.motor().inductanceH())
          .setRatedFluxWb((float) spec.motor().fluxWb())
          .setMaxCurrentA((float) spec.motor().maxA());
    } else if (drive instanceof LinearSpec spec) {
      circuit(data, spec.circuit())
          .setKind(DriveKind.DRIVE_KIND_LINEAR)
          .setElectricalRadPerM((float) spec.geometry().electricalRadPerM())
          .setMaxCurrentA((float) spec.maxCurrentA() * spec.wiring().inParallel())
          .setMotorsInSeries(spec.wiring().inSeries())
          .setMotorsInParallel(spec.wiring().inParallel())
          .setPrimaryLengthM((float) spec.geometry().lengthM())
          .setPoweringSlipHz((float) spec.slip().poweringHz())
          .setBrakingSlipHz((float) spec.slip().brakingHz());
    } else if (drive instanceof EngineSpec spec) {
      data.setKind(DriveKind.DRIVE_KIND_ENGINE).setEngineLagS((float) spec.lagS());
    }
    Supply supply = vehicle.supply();
    for (int i = 0; i < vehicle.driveAxles().size(); i++) {
      data.addConverter(supply == null ? 0 : i / supply.links().drivesEach() + 1);
    }
    return data.build();
  }

  private static DriveData.Builder circuit(DriveData.Builder data, MotorCircuit circuit) {
    return data.setStatorResistanceOhm((float) circuit.statorOhm())
        .setRotorResistanceOhm((float) circuit.rotorOhm())
        .setStatorLeakageH((float) circuit.statorLeakageH())
        .setRotorLeakageH((float) circuit.rotorLeakageH())
        .setMagnetisingH((float) circuit.magnetisingH());
  }

  private static SupplyData supply(Vehicle vehicle) {
    Supply supply = vehicle.supply();
    if (supply == null) {
      return SupplyData.getDefaultInstance();
    }
    Supply.Limits limits = supply.limits();
    Supply.Links links = supply.links();
    SupplyData.Builder data = SupplyData.newBuilder();
    Supply.Resistor resistor = supply.resistor();
    if (resistor != null) {
      data.setResistorPowerW((float) resistor.powerW())
          .setResistorV((float) links.resistorV())
          .setResistorMaxC((float) resistor.maxC());
    }
    if (supply.source() instanceof Supply.Generator set) {
      data.setGeneratorPowerW((float) supply.generatedW(set));
    }
    return data.setConverters((vehicle.driveAxles().size() - 1) / links.drivesEach() + 1)
        .setDcLinkV((float) links.voltageV())
        .setDcLinkClampV((float) links.clampV())
        .setMinV((float) limits.minV())
        .setFullBrakeV((float) limits.fullBrakeV())
        .setFullTractionV((float) limits.fullTractionV())
        .setFullUpToV((float) limits.fullUpToV())
        .setMaxV((float) limits.maxV())
        .build();
  }

  private static BrakeData brake(AirBrake brake) {
    BrakeData.Builder data = BrakeData.newBuilder();
    if (brake.trackBrake() != null) {
      data.setTrackBrake(curve(brake.trackBrake().force()))
          .setTrackBrakeOffBelowMps((float) brake.trackBrake().offBelowMps())
          .setTrackBrakeLagS((float) brake.trackBrake().lagS());
    }
    if (brake.cylinders().ratio() > 1) {
      data.setHydraulicRatio((float) brake.cylinders().ratio());
    }
    return data.setTouchBar((float) brake.cylinders().touchBar())
        .setMaxBar((float) brake.cylinders().maxBar())
        .setDeadTimeS((float) brake.cylinders().deadTimeS())
        .setLagS((float) brake.cylinders().lagS())
        .setHoldingShare((float) brake.holdingShare())
        .setLoadWeighing(brake.loadWeighing())
        .setPipeBar((float) AirBrake.PIPE_BAR)
        .setFullServiceReductionBar((float) AirBrake.FULL_SERVICE_REDUCTION_BAR)
        .setPadLossPerMps((float) brake.discs().padLossPerMps())
        .build();
  }
}
