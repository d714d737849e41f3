format: railhil-scenario/1
name: A slow slide that all the axles share under the electric brake
vehicle: korail-8200
seed: 20270102
step_ms: 2
check_period_ms: 22
load_t: -8.8
track: { gradient_permille: 0 }
initial: { speed_kmh: 95.2235, direction: 1, throttle: 0, dynamic_brake: 0, brake: 0 }
duration_s: 21.3
events:
  - { at_s: 0, fault: { type: sander-failure } }
  - { at_s: 0, set: { driver.dynamic_brake: 0.88 } }
  - { at_s: 6.1, fault: { type: tcu-reset } }
  - { at_s: 11.9, set: { driver.dynamic_brake: 0 } }
  - { at_s: 11.9, set: { driver.brake: 0.33 } }
  - { at_s: 16.7, fault: { type: rail, condition: soap } }
  - { at_s: 16.7, fault: { type: adhesion-loss, percent: 50 } }
monitors: all
