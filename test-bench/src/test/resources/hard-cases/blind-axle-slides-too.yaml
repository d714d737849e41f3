format: railhil-scenario/1
name: An axle whose pressure is not read slides with the others
vehicle: generic-metro
seed: 6304
step_ms: 2
check_period_ms: 22
load_t: 8.25
track: { gradient_permille: 0 }
initial: { speed_kmh: 31.1845, direction: 1, throttle: 0.53 }
duration_s: 19.2
events:
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 52.5976 } }
  - { at_s: 0, fault: { type: pressure-sensor, axle: 7, mode: open } }
  - { at_s: 0, fault: { type: load-sensor, car: 3, mode: open } }
  - { at_s: 0, set: { driver.throttle: 0 } }
  - { at_s: 0, set: { driver.indirect_brake: 0.36 } }
monitors: all
