format: railhil-scenario/1
name: The safe state locks no drive out where drives recover on a reset
vehicle:
  name: Generated diesel-locomotive 15
  max_speed_kmh: 80
  cars:
    - { mass_t: 123, length_m: 19.04, axles: 4, drives: [[1], [2], [3], [4]], brake: { service_kn: 120.7 } }
  wheels:
    diameter_mm: 1020
    sensor_teeth: 80
    sanders: true
  traction:
    effort: { points_kmh_kn: [[0, 444.8]], power_kw: 2396 }
    electric_brake: { points_kmh_kn: [[0, 307.7]], power_kw: 2032 }
    fade_speed_kmh: 7
    induction_motor:
      gear_ratio: 8.534
      max_current_a: 627.2
      nameplate: { power_kw: 680.2, voltage_v: 1797, current_a: 264.5, frequency_hz: 54.6, speed_rpm: 1616 }
  supply:
    generator: { power_kw: 2937, load_up_s: 6 }
    brake_resistor: { power_kw: 1826 }
  brake:
    load_weighing: false
    cylinders: { dead_time_s: 0.2, lag_s: 0.31 }
  control:
    jerk_limit_mps3: 1
    drive_recovery: on-reset
seed: 1
step_ms: 2
check_period_ms: 22
load_t: 6.15
trailing: [{ type: korail-coach, count: 16 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: 0, direction: 1, dynamic_brake: 0, brake: 0, throttle: 0.52 }
duration_s: 53
events:
  - { at_s: 0, fault: { type: dragging-parking-brake } }
  - { at_s: 0, fault: { type: link-outage, link: bcu } }
  - { at_s: 0, set: { driver.throttle: 0.85 } }
  - { at_s: 30.8, clear: { type: dragging-parking-brake } }
  - { at_s: 30.8, clear: { type: link-outage, link: bcu } }
  - { at_s: 30.8, set: { train.load_t: -12.3 } }
  - { at_s: 37.3, set: { driver.throttle: 0 } }
  - { at_s: 39.3, set: { driver.throttle: 1 } }
monitors: all
