format: railhil-scenario/1
name: A brake that is released on an axle without a sensor
vehicle: korail-8200
seed: 23
step_ms: 2
check_period_ms: 22
load_t: 4.4
trailing: [{ type: korail-coach, count: 14 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: -18.9682, direction: -1 }
duration_s: 22.5
events:
  - { at_s: 3.9, fault: { type: speed-sensor, axle: 3, mode: open } }
  - { at_s: 7.4, set: { driver.brake: 0.46 } }
  - { at_s: 11.1, fault: { type: rail, condition: soap } }
  - { at_s: 11.1, fault: { type: adhesion-loss, percent: 50 } }
  - { at_s: 11.9, set: { driver.brake: 0 } }
  - { at_s: 11.9, set: { driver.throttle: 0.83 } }
  - { at_s: 16.5, clear: { type: rail, condition: soap } }
  - { at_s: 16.5, clear: { type: adhesion-loss, percent: 50 } }
monitors: all
