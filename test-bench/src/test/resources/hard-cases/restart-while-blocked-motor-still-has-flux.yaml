format: railhil-scenario/1
name: A restart while a blocked motor still has flux
vehicle: track-motor-car
seed: 25
step_ms: 2
check_period_ms: 22
load_t: 0.7
trailing: [{ type: track-trailer, count: 1 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: -12, direction: -1 }
duration_s: 37.3
events:
  - { at_s: 0.5, set: { driver.dynamic_brake: 1 } }
  - { at_s: 12.3, fault: { type: rail, condition: soap } }
  - { at_s: 12.3, fault: { type: adhesion-loss, percent: 6.61939 } }
  - { at_s: 18, set: { driver.dynamic_brake: 0 } }
  - { at_s: 18, set: { driver.throttle: 1 } }
  - { at_s: 23.5, fault: { type: speed-sensor, axle: 2, mode: open } }
  - { at_s: 35.9, fault: { type: tcu-reset } }
monitors: all
