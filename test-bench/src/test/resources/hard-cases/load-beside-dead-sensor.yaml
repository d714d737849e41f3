format: railhil-scenario/1
name: A load comes aboard while one car's sensor is dead
vehicle: urban-maglev
seed: 46
step_ms: 2
check_period_ms: 22
load_t: -6.625
track: { gradient_permille: 0 }
initial: { speed_kmh: 0, direction: 1, brake: 1, emergency: 1 }
duration_s: 52.6
events:
  - { at_s: 0, fault: { type: levitation-loss, car: 2 } }
  - { at_s: 4.1, set: { driver.brake: 0 } }
  - { at_s: 4.1, set: { driver.emergency: 0 } }
  - { at_s: 4.1, set: { driver.throttle: 1 } }
  - { at_s: 23, fault: { type: load-sensor, car: 2, mode: open } }
  - { at_s: 34.8, set: { driver.dynamic_brake: 0.3 } }
  - { at_s: 42.5, set: { train.load_t: 0 } }
monitors: all
