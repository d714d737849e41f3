format: railhil-scenario/1
name: A restart while wheels spin on the spot
vehicle: korail-8200
seed: 28
step_ms: 2
check_period_ms: 22
load_t: 4.4
trailing: [{ type: korail-coach, count: 14 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: 0, direction: 1, brake: 1 }
duration_s: 26.3
events:
  - { at_s: 5.3, set: { driver.brake: 0 } }
  - { at_s: 5.3, set: { driver.throttle: 0.89 } }
  - { at_s: 11.7, fault: { type: rail, condition: soap } }
  - { at_s: 17.1, set: { driver.throttle: 0 } }
  - { at_s: 17.1, set: { driver.dynamic_brake: 0.77 } }
  - { at_s: 18, fault: { type: bcu-reset } }
monitors: all
