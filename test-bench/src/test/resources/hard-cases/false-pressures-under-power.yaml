format: railhil-scenario/1
name: Every pressure reads high under power
vehicle: track-motor-car
seed: 43
step_ms: 2
check_period_ms: 22
load_t: 0.7
track: { gradient_permille: 0 }
initial: { speed_kmh: 0, direction: 1, emergency: 0, throttle: 0.47, dynamic_brake: 0, brake: 0 }
duration_s: 13.1
events:
  - { at_s: 0, fault: { type: pressure-sensor, axle: 1, mode: offset, bar: 1.5 } }
  - { at_s: 0, fault: { type: pressure-sensor, axle: 2, mode: offset, bar: 1.5 } }
  - { at_s: 0, set: { driver.throttle: 1 } }
  - { at_s: 10, fault: { type: rail, condition: soap } }
  - { at_s: 10, fault: { type: adhesion-loss, percent: 53.3097 } }
monitors: all
