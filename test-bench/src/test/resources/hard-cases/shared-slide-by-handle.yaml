format: railhil-scenario/1
name: Every axle slides slowly under the back-up handle
vehicle: korail-8200
seed: 45
step_ms: 2
check_period_ms: 22
load_t: 4.4
trailing: [{ type: korail-coach, count: 14 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: -53, direction: -1 }
duration_s: 50.6
events:
  - { at_s: 0, fault: { type: sander-failure } }
  - { at_s: 0.5, set: { driver.dynamic_brake: 1 } }
  - { at_s: 12.2, fault: { type: rail, condition: soap } }
  - { at_s: 12.2, fault: { type: adhesion-loss, percent: 50 } }
  - { at_s: 14.9, set: { driver.brake: 0.83 } }
  - { at_s: 32.9, set: { driver.brake: 0 } }
  - { at_s: 32.9, set: { driver.dynamic_brake: 0 } }
  - { at_s: 44.2, set: { driver.indirect_brake: 0.43 } }
monitors: all
