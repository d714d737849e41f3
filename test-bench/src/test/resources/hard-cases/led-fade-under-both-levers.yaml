format: railhil-scenario/1
name: Air comes in time for the end of a led brake under both levers
vehicle:
  name: Generated electric-locomotive 14
  max_speed_kmh: 225
  cars:
    - { mass_t: 85.76, length_m: 15.56, axles: 4, drives: [[1, 2], [3, 4]], brake: { service_kn: 69.58 } }
  wheels:
    diameter_mm: 1240
    sensor_teeth: 100
    sanders: true
  traction:
    effort: { points_kmh_kn: [[0, 263.7]], power_kw: 5473 }
    electric_brake: { points_kmh_kn: [[0, 160.5]], power_kw: 5785 }
    fade_speed_kmh: 4
    induction_motor:
      in_parallel: 2
      gear_ratio: 4.076
      max_current_a: 783.7
      nameplate: { power_kw: 1391, voltage_v: 2100, current_a: 443.6, frequency_hz: 85.94, speed_rpm: 1691 }
  supply:
    line: { no_load_v: 3300 }
    brake_resistor: { power_kw: 5186 }
  brake:
    load_weighing: false
    cylinders: { dead_time_s: 0.23, lag_s: 0.25 }
  control:
    jerk_limit_mps3: 1
    blending: bcu-leads
    emergency_electric: kept
    drive_recovery: on-reset
seed: 1
step_ms: 2
check_period_ms: 22
load_t: 4.29
trailing: [{ type: korail-coach, count: 13 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: 26.6167, direction: 1, brake: 0, throttle: 0 }
duration_s: 11.3
events:
  - { at_s: 0, set: { driver.brake: 1 } }
  - { at_s: 6.9, set: { driver.dynamic_brake: 0.98 } }
monitors: all
