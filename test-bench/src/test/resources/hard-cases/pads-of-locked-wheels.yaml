format: railhil-scenario/1
name: Pads that grip better on locked wheels are not too much emergency brake
vehicle: iran-dmu
seed: 20270110
step_ms: 2
check_period_ms: 22
load_t: 11.8
track: { gradient_permille: 0 }
initial: { speed_kmh: -113, direction: -1 }
duration_s: 54
events:
  - { at_s: 0, fault: { type: sander-failure } }
  - { at_s: 0.5, fault: { type: tcu-reset } }
  - { at_s: 0.6, clear: { type: tcu-reset } }
  - { at_s: 5.9, set: { driver.throttle: 1 } }
  - { at_s: 18.3, set: { driver.throttle: 0 } }
  - { at_s: 18.3, set: { driver.indirect_brake: 0.31 } }
  - { at_s: 18.6, fault: { type: bus-outage } }
  - { at_s: 19.6, clear: { type: bus-outage } }
  - { at_s: 24.5, set: { driver.indirect_brake: 0 } }
  - { at_s: 24.5, set: { driver.brake: 0.71 } }
  - { at_s: 38, set: { driver.parking: 1 } }
  - { at_s: 43.1, fault: { type: rail, condition: soap } }
  - { at_s: 43.1, fault: { type: adhesion-loss, percent: 53.0358 } }
  - { at_s: 48.6, set: { driver.emergency: 1 } }
  - { at_s: 53.7, set: { driver.throttle: 0.18 } }
monitors: all
