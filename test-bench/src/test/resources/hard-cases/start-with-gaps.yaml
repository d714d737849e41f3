format: railhil-scenario/1
name: A heavy train starts under a bouncing pantograph
vehicle: korail-8200
seed: 20270104
step_ms: 2
check_period_ms: 22
load_t: -8.8
trailing: [{ type: korail-coach, count: 14 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: 0, direction: -1, brake: 1 }
duration_s: 64.3
events:
  - { at_s: 9.3, set: { driver.brake: 0 } }
  - { at_s: 9.3, set: { driver.throttle: 0.27 } }
  - { at_s: 15.7, set: { driver.throttle: 0 } }
  - { at_s: 16.1, fault: { type: pantograph-bounce } }
  - { at_s: 33, set: { driver.indirect_brake: 0 } }
  - { at_s: 33, set: { driver.throttle: 1 } }
monitors: all
