format: railhil-scenario/1
name: A sensor that is dead in a start does not limit motors in parallel
vehicle:
  name: Generated electric-locomotive 5
  max_speed_kmh: 155
  cars:
    - { mass_t: 85.06, length_m: 16.48, axles: 4, drives: [[1, 2], [3, 4]], brake: { service_kn: 86.84 } }
  wheels:
    diameter_mm: 1190
    sensor_teeth: 100
    sanders: true
  traction:
    effort: { points_kmh_kn: [[0, 289.7]], power_kw: 4856 }
    electric_brake: { points_kmh_kn: [[0, 202.8]], power_kw: 5681 }
    fade_speed_kmh: 3
    induction_motor:
      in_parallel: 2
      gear_ratio: 5.462
      max_current_a: 558
      nameplate: { power_kw: 1211, voltage_v: 2100, current_a: 411.4, frequency_hz: 50.55, speed_rpm: 1485 }
  supply:
    line: { no_load_v: 3300 }
    brake_resistor: { power_kw: 3650 }
  brake:
    load_weighing: false
    cylinders: { dead_time_s: 0.15, lag_s: 0.24 }
  sensors:
    speed: { noise_kmh: 0.03, resolution_kmh: 0.02, tooth_error_percent: 0.2 }
    pressure: { noise_bar: 0.005, resolution_bar: 0.01 }
  control:
    jerk_limit_mps3: 0.95
    blending: bcu-leads
seed: 1
step_ms: 2
check_period_ms: 22
load_t: 4.25
trailing: [{ type: korail-coach, count: 13 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: 0, direction: -1, indirect_brake: 0, throttle: 0, brake: 0.16 }
duration_s: 11.6
events:
  - { at_s: 0, fault: { type: faded-pads } }
  - { at_s: 0, fault: { type: speed-sensor, axle: 2, mode: open } }
  - { at_s: 0, set: { driver.brake: 0 } }
  - { at_s: 0, set: { driver.throttle: 1 } }
monitors: all
