format: railhil-scenario/1
name: A probe on a drive of two axles goes on until the speed has been found
vehicle: track-motor-car
seed: 20270108
step_ms: 2
check_period_ms: 22
load_t: -1.4
trailing: [{ type: track-trailer, count: 1 }]
track: { gradient_permille: 11 }
initial: { speed_kmh: -32, direction: -1 }
duration_s: 70
events:
  - { at_s: 0.5, fault: { type: rail, condition: soap } }
  - { at_s: 0.5, fault: { type: adhesion-loss, percent: 53.3097 } }
  - { at_s: 4.3, clear: { type: rail, condition: soap } }
  - { at_s: 4.3, clear: { type: adhesion-loss, percent: 53.3097 } }
  - { at_s: 8.6, set: { driver.emergency: 1 } }
  - { at_s: 12.7, set: { driver.emergency: 0 } }
  - { at_s: 22, fault: { type: pressure-sensor, axle: 2, mode: open } }
  - { at_s: 26.1, set: { driver.indirect_brake: 0.32 } }
  - { at_s: 27, set: { driver.brake: 0.06 } }
  - { at_s: 43.5, fault: { type: rail, condition: soap } }
  - { at_s: 43.5, fault: { type: adhesion-loss, percent: 53.3097 } }
  - { at_s: 44.9, set: { driver.brake: 0 } }
  - { at_s: 44.9, set: { driver.indirect_brake: 0 } }
  - { at_s: 44.9, set: { driver.throttle: 0.48 } }
  - { at_s: 50.9, fault: { type: tcu-reset } }
  - { at_s: 51, clear: { type: tcu-reset } }
  - { at_s: 57.5, fault: { type: tcu-reset } }
  - { at_s: 57.6, clear: { type: tcu-reset } }
monitors: all
