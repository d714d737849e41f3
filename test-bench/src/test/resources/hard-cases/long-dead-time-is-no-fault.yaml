format: railhil-scenario/1
name: Cylinders with a long dead time are not taken to have failed
vehicle:
  name: Generated metro 1
  max_speed_kmh: 85
  cars:
    - { mass_t: 31.59, length_m: 17.15, axles: 4, drives: [[1], [2]], brake: { service_kn: 32.49 } }
    - { mass_t: 31.59, length_m: 17.15, axles: 4, drives: [[1], [2], [3], [4]], brake: { service_kn: 32.49 } }
    - { mass_t: 31.59, length_m: 17.15, axles: 4, drives: [[1], [2]], brake: { service_kn: 32.49 } }
    - { mass_t: 31.59, length_m: 17.15, axles: 4, drives: [[1], [2], [3], [4]], brake: { service_kn: 32.49 } }
    - { mass_t: 31.59, length_m: 17.15, axles: 4, drives: [[1], [2], [3], [4]], brake: { service_kn: 32.49 } }
    - { mass_t: 31.59, length_m: 17.15, axles: 4, drives: [[3], [4]], brake: { service_kn: 32.49 } }
  wheels:
    diameter_mm: 800
    sensor_teeth: 120
    sanders: true
  traction:
    effort: { points_kmh_kn: [[0, 199]], power_kw: 2034 }
    electric_brake: { points_kmh_kn: [[0, 186.6]], power_kw: 1868 }
    fade_speed_kmh: 6
    permanent_magnet_motor:
      gear_ratio: 8.066
      max_current_a: 286.5
      nameplate: { power_kw: 123.6, voltage_v: 502.7, current_a: 164, frequency_hz: 120.4, speed_rpm: 2408 }
  supply:
    line: { no_load_v: 790 }
  brake:
    load_weighing: true
    cylinders: { dead_time_s: 0.25, lag_s: 0.23 }
  sensors:
    speed: { noise_kmh: 0.03, resolution_kmh: 0.02, tooth_error_percent: 0.2 }
    pressure: { noise_bar: 0.005, resolution_bar: 0.01 }
  control:
    jerk_limit_mps3: 0.85
    soft_stop: { from_kmh: 8, share: 0.6 }
seed: 1
step_ms: 2
check_period_ms: 22
load_t: 7.9
track: { gradient_permille: 0 }
initial: { speed_kmh: 0, direction: 1, dynamic_brake: 0, brake: 0, throttle: 0.85 }
duration_s: 53.3
events:
  - { at_s: 0, fault: { type: dragging-parking-brake } }
  - { at_s: 0, fault: { type: link-outage, link: bcu } }
  - { at_s: 0, set: { driver.throttle: 0 } }
  - { at_s: 22.6, clear: { type: link-outage, link: bcu } }
  - { at_s: 22.6, set: { driver.throttle: 0 } }
  - { at_s: 31.1, set: { driver.throttle: 0.73 } }
  - { at_s: 46.7, set: { driver.throttle: 0 } }
  - { at_s: 46.7, set: { driver.brake: 1 } }
monitors: all
