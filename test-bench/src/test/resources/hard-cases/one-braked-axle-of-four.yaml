format: railhil-scenario/1
name: The last braked axle is judged by its own adhesion
vehicle: korail-8200
seed: 72
step_ms: 2
check_period_ms: 22
load_t: 4.4
track: { gradient_permille: 7.1 }
initial: { speed_kmh: -153.308, direction: -1, throttle: 0.16, dynamic_brake: 0, brake: 0 }
duration_s: 22.8
events:
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 50 } }
  - { at_s: 0, fault: { type: stuck-valve, axle: 2 } }
  - { at_s: 9.9, set: { driver.throttle: 0 } }
  - { at_s: 9.9, set: { driver.brake: 0.93 } }
  - { at_s: 13.6, fault: { type: isolated-bogie, bogie: 2 } }
monitors: all
