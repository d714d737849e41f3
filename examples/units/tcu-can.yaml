# A TCU on CAN, for vehicle.yaml. signal = field × scale + offset, and * counts from 1.
format: railhil-unit/1
name: Example TCU on CAN
role: tcu
can: { dbc: locomotive.dbc, slcan: "tcp://127.0.0.1:5101", kbps: 500 }
settle_s: 0.3
signals:
  - { field: sensors.throttle, signal: Cab.Throttle, scale: 100 }
  - { field: sensors.brake, signal: Cab.Brake, scale: 100 }
  - { field: sensors.dynamic_brake, signal: Cab.ElectricBrake, scale: 100 }
  - { field: sensors.direction, signal: Cab.Direction }
  - { field: sensors.emergency, signal: Cab.Emergency }
  - { field: sensors.parking, signal: Cab.Parking }
  - { field: sensors.protection_off, signal: Cab.ProtectionOff }
  - { field: bench.run, signal: Cab.Run }
  - { field: "sensors.wheel_speed_mps[*]", signal: "Wheels.Speed*", scale: 3.6 }
  - { field: "sensors.cylinder_bar[*]", signal: "Pressures.Cylinder*", scale: 100 }
  - { field: sensors.pipe_bar, signal: Pressures.Pipe, scale: 100 }
  - { field: vehicle.train_inertia_kg, signal: Consist.Inertia }
  - { field: vehicle.hauling, signal: Consist.Hauling }
  - { field: "sensors.drive_speed_mps[*]", signal: "Drives.Speed*" }
  - { field: "sensors.flux_current_a[*]", signal: "Drives.Flux*" }
  - { field: "sensors.torque_current_a[*]", signal: "Drives.Torque*" }
  - { field: "sensors.drive_temperature_c[*]", signal: "Drives.Temperature*" }
  - { field: "sensors.dc_link_v[*]", signal: "Drives.Link*" }
  - { field: sensors.line_voltage_v, signal: Drives.Line }
  - { field: sensors.converter_power_w, signal: Drives.Power, scale: 0.001 }
  - { field: sensors.bcu_age_us, signal: Drives.BrakeAge, scale: 0.001 }
  - { field: sensors.bcu_brake_request_n, signal: Drives.BrakeRequest, scale: 0.001 }
  - { field: sensors.bcu_traction_inhibit, signal: Drives.Inhibit }
  - { field: "command.flux_current_a[*]", signal: "DriveDemand.Flux*" }
  - { field: "command.torque_current_a[*]", signal: "DriveDemand.Torque*" }
  - { field: "command.slip_hz[*]", signal: "DriveDemand.Slip*" }
  - { field: "command.electric_brake_n[*]", signal: "DriveDemand.Achieved*" }
  - { field: "command.electric_available_n[*]", signal: "DriveDemand.Available*" }
  - { field: command.traction_n, signal: DriveDemand.Traction, scale: 0.001 }
  - { field: command.diagnostics, signal: DriveDemand.Diagnostics }
  - { field: "command.enable_mask[*]", signal: "DriveDemand.Enable*" }
  - { field: "command.isolated_mask[*]", signal: "DriveDemand.Isolated*" }
  - { field: command.traction_settled, signal: DriveDemand.Settled }
  - { field: command.fade_soon, signal: DriveDemand.FadeSoon }
  - { field: command.fading, signal: DriveDemand.Fading }
  - { field: command.sand, signal: DriveDemand.Sand }
messages:
  Cab: { counter: Life, checksum: { signal: Crc, type: crc } }
  Drives: { counter: Life, checksum: { signal: Crc, type: crc } }
  DriveDemand: { counter: Life, checksum: { signal: Crc, type: crc } }
