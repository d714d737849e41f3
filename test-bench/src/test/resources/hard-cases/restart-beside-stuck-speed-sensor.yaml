format: railhil-scenario/1
name: A restart beside a stuck speed sensor
vehicle: korail-8200
seed: 22
step_ms: 2
check_period_ms: 22
load_t: -8.8
trailing: [{ type: korail-coach, count: 14 }]
track: { gradient_permille: -20 }
initial: { speed_kmh: 36.2875, direction: 1 }
duration_s: 22
events:
  - { at_s: 0, fault: { type: sander-failure } }
  - { at_s: 0, fault: { type: speed-sensor, axle: 2, mode: stuck } }
  - { at_s: 4.7, set: { driver.brake: 0.97 } }
  - { at_s: 9.8, fault: { type: bcu-reset } }
monitors: all
