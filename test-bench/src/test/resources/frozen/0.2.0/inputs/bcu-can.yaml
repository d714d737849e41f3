# A BCU on CAN, for vehicle.yaml. signal = field × scale + offset, and * counts from 1.
format: railhil-unit/1
name: Example BCU on CAN
role: bcu
can: { dbc: locomotive.dbc, slcan: "tcp://127.0.0.1:5100", kbps: 500 }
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
  - { field: "sensors.car_mass_kg[1]", signal: Consist.Mass }
  - { field: sensors.reservoir_bar, signal: Consist.Reservoir, scale: 100 }
  - { field: sensors.tcu_age_us, signal: Traction.Age, scale: 0.001 }
  - { field: sensors.tcu_traction_n, signal: Traction.Force, scale: 0.001 }
  - { field: sensors.tcu_traction_settled, signal: Traction.Settled }
  - { field: sensors.tcu_fade_soon, signal: Traction.FadeSoon }
  - { field: sensors.tcu_fading, signal: Traction.Fading }
  - { field: "sensors.tcu_electric_brake_n[*]", signal: "Achieved.Force*" }
  - { field: "sensors.tcu_electric_available_n[*]", signal: "Available.Force*" }
  - { field: "command.cylinder_bar[*]", signal: "BrakeDemand.Cylinder*", scale: 100 }
  - { field: "command.hold_mask[*]", signal: "BrakeStatus.Hold*" }
  - { field: "command.vent_mask[*]", signal: "BrakeStatus.Vent*" }
  - { field: command.pipe_reduction_bar, signal: BrakeStatus.PipeReduction, scale: 100 }
  - { field: command.indirect_cut_out, signal: BrakeStatus.CutOut }
  - { field: command.traction_inhibit, signal: BrakeStatus.Inhibit }
  - { field: command.holding, signal: BrakeStatus.Holding }
  - { field: command.sand, signal: BrakeStatus.Sand }
  - { field: command.brake_request_n, signal: BrakeStatus.Request, scale: 0.001 }
  - { field: command.diagnostics, signal: BrakeStatus.Diagnostics }
messages:
  Cab: { counter: Life, checksum: { signal: Crc, type: crc } }
  BrakeDemand: { counter: Life, checksum: { signal: Crc, type: crc } }
  BrakeStatus: { counter: Life, checksum: { signal: Crc, type: crc } }
