# A TCU on TRDP, for vehicle.yaml. A signal is ComId.element, and * counts from 1.
format: railhil-unit/1
name: Example TCU on TRDP
role: tcu
trdp: { xml: locomotive.xml, listen: "127.0.0.1:17226", unit: "127.0.0.1:17227" }
settle_s: 0.3
signals:
  - { field: sensors.throttle, signal: 2020.cab.throttle }
  - { field: sensors.brake, signal: 2020.cab.brake }
  - { field: sensors.dynamic_brake, signal: 2020.cab.electricBrake }
  - { field: sensors.direction, signal: 2020.cab.direction }
  - { field: sensors.emergency, signal: 2020.cab.emergency }
  - { field: sensors.parking, signal: 2020.cab.parking }
  - { field: sensors.protection_off, signal: 2020.cab.protectionOff }
  - { field: bench.run, signal: 2020.cab.run }
  - { field: vehicle.hauling, signal: 2020.cab.hauling }
  - { field: sensors.pipe_bar, signal: 2020.cab.pipe }
  - { field: vehicle.train_inertia_kg, signal: 2020.cab.inertia }
  - { field: "sensors.wheel_speed_mps[*]", signal: "2020.axles[*].speed" }
  - { field: "sensors.cylinder_bar[*]", signal: "2020.axles[*].cylinder" }
  - { field: "sensors.drive_speed_mps[*]", signal: "2020.speed[*]" }
  - { field: "sensors.flux_current_a[*]", signal: "2020.flux[*]" }
  - { field: "sensors.torque_current_a[*]", signal: "2020.torque[*]" }
  - { field: "sensors.drive_temperature_c[*]", signal: "2020.temperature[*]" }
  - { field: "sensors.dc_link_v[*]", signal: "2020.link[*]" }
  - { field: sensors.line_voltage_v, signal: 2020.line }
  - { field: sensors.converter_power_w, signal: 2020.power }
  - { field: sensors.bcu_age_us, signal: 2020.brakeAge }
  - { field: sensors.bcu_brake_request_n, signal: 2020.brakeRequest }
  - { field: sensors.bcu_traction_inhibit, signal: 2020.inhibit }
  - { field: "command.flux_current_a[*]", signal: "2021.flux[*]" }
  - { field: "command.torque_current_a[*]", signal: "2021.torque[*]" }
  - { field: "command.slip_hz[*]", signal: "2021.slip[*]" }
  - { field: "command.electric_brake_n[*]", signal: "2021.achieved[*]" }
  - { field: "command.electric_available_n[*]", signal: "2021.available[*]" }
  - { field: command.traction_n, signal: 2021.traction }
  - { field: command.diagnostics, signal: 2021.diagnostics }
  - { field: command.enable_mask, signal: 2021.enable }
  - { field: command.isolated_mask, signal: 2021.isolated }
  - { field: command.traction_settled, signal: 2021.settled }
  - { field: command.fade_soon, signal: 2021.fadeSoon }
  - { field: command.fading, signal: 2021.fading }
  - { field: command.sand, signal: 2021.sand }
