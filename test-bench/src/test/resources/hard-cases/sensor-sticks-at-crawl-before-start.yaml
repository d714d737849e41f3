format: railhil-scenario/1
name: A sensor that sticks at a crawl before a start
vehicle: urban-maglev
seed: 20270102
step_ms: 2
check_period_ms: 22
load_t: 0
track: { gradient_permille: 0 }
initial: { speed_kmh: -1.48969, direction: -1, throttle: 0, brake: 0, indirect_brake: 0, parking: 0 }
duration_s: 22
events:
  - { at_s: 0, fault: { type: speed-sensor, axle: 3, mode: stuck } }
  - { at_s: 0, fault: { type: speed-sensor, axle: 2, mode: stuck } }
  - { at_s: 0, clear: { type: speed-sensor, axle: 3, mode: stuck } }
  - { at_s: 5, set: { driver.brake: 0.32 } }
  - { at_s: 14.9, set: { driver.direction: 1 } }
  - { at_s: 18.4, set: { driver.brake: 0 } }
  - { at_s: 18.4, set: { driver.throttle: 0.45 } }
monitors: all
