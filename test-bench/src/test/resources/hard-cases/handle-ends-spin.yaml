format: railhil-scenario/1
name: The back-up handle ends a spin on the spot
vehicle: korail-8200
seed: 49
step_ms: 2
check_period_ms: 22
load_t: -8.8
trailing: [{ type: korail-coach, count: 14 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: 0, direction: -1, brake: 1 }
duration_s: 28.3
events:
  - { at_s: 3.3, set: { driver.brake: 0 } }
  - { at_s: 3.3, set: { driver.throttle: 0.68 } }
  - { at_s: 8.6, fault: { type: rail, condition: soap } }
  - { at_s: 19.1, set: { driver.throttle: 0 } }
  - { at_s: 19.1, set: { driver.indirect_brake: 0.54 } }
  - { at_s: 19.6, set: { driver.throttle: 0.52 } }
monitors: all
