format: railhil-scenario/1
name: A suspected slide under the back-up handle does not end the blend
vehicle: urban-maglev
seed: 48
step_ms: 2
check_period_ms: 22
load_t: -6.625
track: { gradient_permille: 17.4 }
initial: { speed_kmh: 91, direction: 1 }
duration_s: 18.8
events:
  - { at_s: 1.1, set: { driver.indirect_brake: 0.97 } }
  - { at_s: 3.8, set: { driver.throttle: 0 } }
  - { at_s: 3.8, set: { driver.indirect_brake: 0 } }
  - { at_s: 3.8, set: { driver.brake: 0.53 } }
monitors: all
