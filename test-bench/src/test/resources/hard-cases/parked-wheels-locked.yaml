format: railhil-scenario/1
name: Wheels that the parking brake has locked
vehicle: generic-metro
seed: 43
step_ms: 2
check_period_ms: 22
load_t: -3.3
track: { gradient_permille: -19.9 }
initial: { speed_kmh: 35.784, direction: 1, brake: 0, throttle: 0 }
duration_s: 23.1
events:
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 5.19517 } }
  - { at_s: 0, fault: { type: speed-sensor, axle: 12, mode: stuck } }
  - { at_s: 0, fault: { type: pantograph-bounce } }
  - { at_s: 0, clear: { type: pantograph-bounce } }
  - { at_s: 5.4, set: { driver.parking: 1 } }
  - { at_s: 10.4, fault: { type: speed-sensor, axle: 4, mode: stuck } }
  - { at_s: 11.9, set: { driver.throttle: 0 } }
  - { at_s: 11.9, set: { driver.parking: 0 } }
  - { at_s: 11.9, set: { driver.brake: 0.63 } }
monitors: all
