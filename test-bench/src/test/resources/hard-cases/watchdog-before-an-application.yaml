format: railhil-scenario/1
name: A valve vents for a false pressure long before the brake is applied
vehicle: track-motor-car
seed: 86424
step_ms: 2
check_period_ms: 22
load_t: 0.7
track: { gradient_permille: 0 }
initial: { speed_kmh: -40.45, direction: -1 }
duration_s: 54.4
events:
  - { at_s: 10.2, fault: { type: speed-sensor, axle: 1, mode: stuck } }
  - { at_s: 20.7, fault: { type: pressure-sensor, axle: 2, mode: offset, bar: 1.5 } }
  - { at_s: 26.3, fault: { type: bcu-reset } }
  - { at_s: 39.3, fault: { type: rail, condition: soap } }
  - { at_s: 39.3, fault: { type: adhesion-loss, percent: 53.3097 } }
  - { at_s: 48.7, set: { driver.brake: 0.69 } }
monitors: all
