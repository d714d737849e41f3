format: railhil-scenario/1
name: A valve that holds on an isolated axle keeps no brake off
vehicle: korail-8200
seed: 72
step_ms: 2
check_period_ms: 22
load_t: -8.8
trailing: [{ type: korail-coach, count: 14 }]
track: { gradient_permille: -10 }
initial: { speed_kmh: 91.1957, direction: 1, brake: 0.64 }
duration_s: 26.9
events:
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 50 } }
  - { at_s: 0, fault: { type: speed-sensor, axle: 3, mode: stuck } }
  - { at_s: 0, fault: { type: isolated-bogie, bogie: 2 } }
  - { at_s: 17.5, set: { driver.brake: 0.46 } }
monitors: all
