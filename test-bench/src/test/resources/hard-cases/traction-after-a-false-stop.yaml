format: railhil-scenario/1
name: Traction comes while a train that seemed to stand is still held
vehicle: generic-metro
seed: 6104
step_ms: 2
check_period_ms: 22
load_t: -3.3
track: { gradient_permille: 0 }
initial: { speed_kmh: 24.3169, direction: 1, brake: 0.22, throttle: 0.97, parking: 1 }
duration_s: 10.7
events:
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 5.19517 } }
  - { at_s: 0, clear: { type: rail, condition: soap } }
  - { at_s: 0, clear: { type: adhesion-loss, percent: 5.19517 } }
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 52.5976 } }
  - { at_s: 4.9, clear: { type: rail, condition: soap } }
  - { at_s: 4.9, clear: { type: adhesion-loss, percent: 52.5976 } }
  - { at_s: 4.9, set: { driver.throttle: 0 } }
  - { at_s: 4.9, set: { driver.brake: 0 } }
  - { at_s: 4.9, set: { driver.parking: 0 } }
  - { at_s: 8.7, set: { driver.throttle: 0.9 } }
monitors: all
