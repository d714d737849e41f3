# A BCU on TRDP, for vehicle.yaml. A signal is ComId.element, and * counts from 1.
format: railhil-unit/1
name: Example BCU on TRDP
role: bcu
trdp: { xml: locomotive.xml, listen: "127.0.0.1:17224", unit: "127.0.0.1:17225" }
settle_s: 0.3
signals:
  - { field: sensors.throttle, signal: 2010.cab.throttle }
  - { field: sensors.brake, signal: 2010.cab.brake }
  - { field: sensors.dynamic_brake, signal: 2010.cab.electricBrake }
  - { field: sensors.direction, signal: 2010.cab.direction }
  - { field: sensors.emergency, signal: 2010.cab.emergency }
  - { field: sensors.parking, signal: 2010.cab.parking }
  - { field: sensors.protection_off, signal: 2010.cab.protectionOff }
  - { field: bench.run, signal: 2010.cab.run }
  - { field: vehicle.hauling, signal: 2010.cab.hauling }
  - { field: sensors.pipe_bar, signal: 2010.cab.pipe }
  - { field: vehicle.train_inertia_kg, signal: 2010.cab.inertia }
  - { field: "sensors.wheel_speed_mps[*]", signal: "2010.axles[*].speed" }
  - { field: "sensors.cylinder_bar[*]", signal: "2010.axles[*].cylinder" }
  - { field: sensors.reservoir_bar, signal: 2010.reservoir }
  - { field: "sensors.car_mass_kg[1]", signal: 2010.mass }
  - { field: sensors.tcu_age_us, signal: 2010.tractionAge }
  - { field: sensors.tcu_traction_n, signal: 2010.traction }
  - { field: "sensors.tcu_electric_brake_n[*]", signal: "2010.achieved[*]" }
  - { field: "sensors.tcu_electric_available_n[*]", signal: "2010.available[*]" }
  - { field: sensors.tcu_traction_settled, signal: 2010.settled }
  - { field: sensors.tcu_fade_soon, signal: 2010.fadeSoon }
  - { field: sensors.tcu_fading, signal: 2010.fading }
  - { field: "command.cylinder_bar[*]", signal: "2011.cylinder[*]" }
  - { field: command.pipe_reduction_bar, signal: 2011.pipeReduction }
  - { field: command.brake_request_n, signal: 2011.request }
  - { field: command.diagnostics, signal: 2011.diagnostics }
  - { field: command.hold_mask, signal: 2011.hold }
  - { field: command.vent_mask, signal: 2011.vent }
  - { field: command.indirect_cut_out, signal: 2011.cutOut }
  - { field: command.traction_inhibit, signal: 2011.inhibit }
  - { field: command.holding, signal: 2011.holding }
  - { field: command.sand, signal: 2011.sand }
