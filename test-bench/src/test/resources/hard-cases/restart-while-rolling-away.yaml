format: railhil-scenario/1
name: The BCU restarts while the train rolls away on stuck valves
vehicle: track-motor-car
seed: 6309
step_ms: 2
check_period_ms: 22
load_t: 0.7
track: { gradient_permille: -7.7 }
initial: { speed_kmh: -7.82925, direction: -1 }
duration_s: 26.6
events:
  - { at_s: 0, set: { driver.brake: 0.35 } }
  - { at_s: 5.8, fault: { type: stuck-valve, axle: 1 } }
  - { at_s: 10, set: { driver.parking: 1 } }
  - { at_s: 10.9, fault: { type: stuck-valve, axle: 2 } }
  - { at_s: 12.2, set: { driver.brake: 0 } }
  - { at_s: 12.2, set: { driver.parking: 0 } }
  - { at_s: 12.2, set: { driver.throttle: 1 } }
  - { at_s: 13, set: { driver.throttle: 0 } }
  - { at_s: 13, set: { driver.dynamic_brake: 0.88 } }
  - { at_s: 17.8, fault: { type: bcu-reset } }
  - { at_s: 23.7, clear: { type: stuck-valve, axle: 2 } }
  - { at_s: 23.7, clear: { type: stuck-valve, axle: 1 } }
  - { at_s: 23.7, set: { driver.dynamic_brake: 0 } }
monitors: all
