format: railhil-scenario/1
name: A wheel spins at rest under the brake, facing backward
vehicle: iran-dmu
seed: 46
step_ms: 2
check_period_ms: 22
load_t: 11.8
track: { gradient_permille: -8.3 }
initial: { speed_kmh: -10.2113, direction: -1, indirect_brake: 0, throttle: 0.81 }
duration_s: 65.7
events:
  - { at_s: 0, fault: { type: sander-failure } }
  - { at_s: 0, fault: { type: stuck-valve, axle: 15 } }
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 6.07169 } }
  - { at_s: 20.1, set: { driver.throttle: 0.48 } }
  - { at_s: 32.2, set: { driver.brake: 1 } }
  - { at_s: 33.3, set: { driver.brake: 0 } }
  - { at_s: 37.9, set: { driver.throttle: 0 } }
  - { at_s: 50.9, fault: { type: engine-loss, engine: 2 } }
  - { at_s: 54.5, set: { driver.indirect_brake: 0.84 } }
  - { at_s: 59.5, set: { driver.indirect_brake: 0 } }
  - { at_s: 59.5, set: { driver.throttle: 0.65 } }
  - { at_s: 60.2, clear: { type: rail, condition: soap } }
  - { at_s: 60.2, clear: { type: adhesion-loss, percent: 6.07169 } }
  - { at_s: 60.2, fault: { type: rail, condition: soap } }
  - { at_s: 60.2, fault: { type: adhesion-loss, percent: 53.0358 } }
monitors: all
