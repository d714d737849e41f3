format: railhil-scenario/1
name: A sensor dies while a start overcomes the distributors
vehicle: hemu-400x
seed: 20270107
step_ms: 2
check_period_ms: 22
load_t: -5.6033
track: { gradient_permille: 24 }
initial: { speed_kmh: 0, direction: -1, brake: 1 }
duration_s: 25.5
events:
  - { at_s: 5, set: { driver.brake: 0 } }
  - { at_s: 5, set: { driver.dynamic_brake: 0 } }
  - { at_s: 5, set: { driver.indirect_brake: 1 } }
  - { at_s: 12.6, set: { driver.throttle: 0 } }
  - { at_s: 12.6, set: { driver.indirect_brake: 0 } }
  - { at_s: 16.1, set: { driver.throttle: 0.79 } }
  - { at_s: 20.5, fault: { type: speed-sensor, axle: 1, mode: open } }
monitors: all
