format: railhil-scenario/1
name: A false pressure beside a lost converter
vehicle: korail-8200
seed: 22
step_ms: 2
check_period_ms: 22
load_t: 4.4
track: { gradient_permille: 0 }
initial: { speed_kmh: -112.691, direction: -1, dynamic_brake: 0, throttle: 0.54 }
duration_s: 15.9
events:
  - { at_s: 0, fault: { type: sander-failure } }
  - { at_s: 0, fault: { type: converter-loss, converter: 2 } }
  - { at_s: 8.4, fault: { type: pressure-sensor, axle: 1, mode: offset, bar: 1.5 } }
  - { at_s: 9, set: { driver.throttle: 0 } }
  - { at_s: 9, set: { driver.brake: 0.87 } }
monitors: all
