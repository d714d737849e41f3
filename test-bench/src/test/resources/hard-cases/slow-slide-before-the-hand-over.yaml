format: railhil-scenario/1
name: All wheels slide slowly just before the air takes over
vehicle: korail-8200
seed: 6100
step_ms: 2
check_period_ms: 22
load_t: -8.8
trailing: [{ type: korail-coach, count: 14 }]
track: { gradient_permille: 5.3 }
initial: { speed_kmh: 18, direction: 1 }
duration_s: 20.4
events:
  - { at_s: 0, fault: { type: sander-failure } }
  - { at_s: 4.5, fault: { type: rail, condition: soap } }
  - { at_s: 4.5, fault: { type: adhesion-loss, percent: 50 } }
  - { at_s: 11.4, set: { driver.brake: 0.38 } }
monitors: all
