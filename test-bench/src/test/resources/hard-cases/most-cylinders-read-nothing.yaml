format: railhil-scenario/1
name: Three of four cylinders read nothing under the back-up handle
vehicle: korail-8200
seed: 45
step_ms: 2
check_period_ms: 22
load_t: 4.4
track: { gradient_permille: 0 }
initial: { speed_kmh: 28.6028, direction: 1 }
duration_s: 14.1
events:
  - { at_s: 0, fault: { type: isolated-bogie, bogie: 2 } }
  - { at_s: 0, fault: { type: pressure-sensor, axle: 1, mode: open } }
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 50 } }
  - { at_s: 5.4, set: { driver.indirect_brake: 0.43 } }
monitors: all
