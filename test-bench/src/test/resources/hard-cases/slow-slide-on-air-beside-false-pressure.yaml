format: railhil-scenario/1
name: A slow slide on air beside a false pressure
vehicle: track-motor-car
seed: 20270102
step_ms: 2
check_period_ms: 22
load_t: -1.4
track: { gradient_permille: -10.4 }
initial: { speed_kmh: 13, direction: 1 }
duration_s: 44.7
events:
  - { at_s: 0.5, fault: { type: rail, condition: soap } }
  - { at_s: 0.5, fault: { type: adhesion-loss, percent: 53.3097 } }
  - { at_s: 5.3, set: { driver.throttle: 0.46 } }
  - { at_s: 11.3, fault: { type: pressure-sensor, axle: 2, mode: offset, bar: 1.5 } }
  - { at_s: 12.4, fault: { type: over-temperature, motor: 1 } }
  - { at_s: 24.8, fault: { type: bcu-reset } }
  - { at_s: 31.8, set: { driver.brake: 0.34 } }
monitors: all
