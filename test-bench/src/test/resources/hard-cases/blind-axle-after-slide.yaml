format: railhil-scenario/1
name: Traction follows a slide beside a dead speed sensor
vehicle: hemu-400x-service
seed: 45
step_ms: 2
check_period_ms: 22
load_t: 13
track: { gradient_permille: 0 }
initial: { speed_kmh: 278, direction: 1 }
duration_s: 63.7
events:
  - { at_s: 9.5, fault: { type: rail, condition: soap } }
  - { at_s: 9.5, fault: { type: adhesion-loss, percent: 64.659 } }
  - { at_s: 18.6, fault: { type: pipe-rupture } }
  - { at_s: 45.9, clear: { type: pipe-rupture } }
  - { at_s: 49.8, fault: { type: speed-sensor, axle: 21, mode: open } }
  - { at_s: 53.5, clear: { type: rail, condition: soap } }
  - { at_s: 53.5, clear: { type: adhesion-loss, percent: 64.659 } }
  - { at_s: 58.7, set: { driver.throttle: 1 } }
monitors: all
