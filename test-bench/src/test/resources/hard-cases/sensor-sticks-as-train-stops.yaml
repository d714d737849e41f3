format: railhil-scenario/1
name: A sensor that sticks as the train stops
vehicle: iran-dmu
seed: 32
step_ms: 2
check_period_ms: 22
load_t: 11.8
track: { gradient_permille: -21.1 }
initial: { speed_kmh: 0, direction: -1, brake: 0, throttle: 0 }
duration_s: 33.9
events:
  - { at_s: 0, set: { driver.throttle: 0.91 } }
  - { at_s: 21.8, set: { driver.throttle: 0 } }
  - { at_s: 25.7, set: { driver.brake: 0.34 } }
  - { at_s: 31, fault: { type: speed-sensor, axle: 2, mode: stuck } }
monitors: all
