format: railhil-scenario/1
name: A refusal to brake shows only where the electric brake begins
vehicle:
  based_on: track-motor-car
  name: Track car whose electric brake ends at 38 km/h
  traction:
    electric_brake: { points_kmh_kn: [[0, 5], [30, 5], [38, 0]], power_kw: 54 }
seed: 1
step_ms: 2
check_period_ms: 22
load_t: 0
track: { gradient_permille: 0 }
initial: { speed_kmh: -43.8049, direction: -1, wheel_protection: 0 }
duration_s: 9.2
events:
  - { at_s: 4.3, fault: { type: electric-brake-loss } }
  - { at_s: 4.3, set: { driver.brake: 0.572727 } }
monitors: all
