format: railhil-scenario/1
name: A restart at rest with both pressure sensors dead
vehicle: track-motor-car
seed: 25
step_ms: 2
check_period_ms: 22
load_t: 0.7
track: { gradient_permille: 0 }
initial: { speed_kmh: -14.9125, direction: -1, indirect_brake: 0, throttle: 0.18 }
duration_s: 16.1
events:
  - { at_s: 0, fault: { type: pressure-sensor, axle: 1, mode: open } }
  - { at_s: 0, fault: { type: pressure-sensor, axle: 2, mode: open } }
  - { at_s: 0, set: { driver.throttle: 0 } }
  - { at_s: 0, set: { driver.brake: 1 } }
  - { at_s: 13.7, set: { driver.throttle: 0 } }
  - { at_s: 13.7, set: { driver.brake: 0 } }
  - { at_s: 14.7, fault: { type: bcu-reset } }
monitors: all
