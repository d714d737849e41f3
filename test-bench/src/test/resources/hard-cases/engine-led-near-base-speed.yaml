format: railhil-scenario/1
name: An engine keeps its force as the power that this takes rises
vehicle:
  name: Generated diesel-unit 21
  max_speed_kmh: 150
  cars:
    - { mass_t: 53.11, length_m: 25.85, axles: 4, drives: [[1, 2]], brake: { service_kn: 48.05 } }
  wheels:
    diameter_mm: 920
    sensor_teeth: 110
    sanders: false
  traction:
    effort: { points_kmh_kn: [[0, 45.02]], power_kw: 327.2 }
    engine: { power_kw: 621, lag_s: 1.73 }
  brake:
    load_weighing: false
    cylinders: { dead_time_s: 0.08, lag_s: 0.33 }
  sensors:
    speed: { noise_kmh: 0.03, resolution_kmh: 0.02, tooth_error_percent: 0.2 }
    pressure: { noise_bar: 0.005, resolution_bar: 0.01 }
  control:
    jerk_limit_mps3: 0.6
seed: 1
step_ms: 2
check_period_ms: 22
load_t: 0
track: { gradient_permille: 0 }
initial: { speed_kmh: 0, direction: 1 }
duration_s: 12.6
events:
  - { at_s: 0, set: { driver.throttle: 1 } }
monitors: all
