format: railhil-scenario/1
name: Both pressure sensors read high while the wheels spin
vehicle: track-motor-car
seed: 20270107
step_ms: 2
check_period_ms: 22
load_t: 0.7
track: { gradient_permille: 0 }
initial: { speed_kmh: 0, direction: -1, brake: 0, indirect_brake: 0, dynamic_brake: 0 }
duration_s: 13.8
events:
  - { at_s: 0, fault: { type: pressure-sensor, axle: 1, mode: offset, bar: 1.5 } }
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 53.3097 } }
  - { at_s: 0, fault: { type: bcu-reset } }
  - { at_s: 0, clear: { type: bcu-reset } }
  - { at_s: 5.5, set: { driver.throttle: 1 } }
  - { at_s: 10.6, fault: { type: pressure-sensor, axle: 2, mode: offset, bar: 1.5 } }
monitors: all
