format: railhil-scenario/1
name: Motors on one inverter rest while the distributors brake for want of air
vehicle: generic-metro
seed: 20270107
step_ms: 2
check_period_ms: 22
load_t: 8.25
track: { gradient_permille: 18.9 }
initial: { speed_kmh: -55, direction: -1 }
duration_s: 31.4
events:
  - { at_s: 4.5, fault: { type: air-leak, l_per_min: 39980 } }
  - { at_s: 8.6, fault: { type: isolated-bogie, bogie: 4 } }
  - { at_s: 13.6, fault: { type: rail, condition: soap } }
  - { at_s: 13.6, fault: { type: adhesion-loss, percent: 5.19517 } }
  - { at_s: 20.2, set: { driver.throttle: 0 } }
  - { at_s: 20.2, set: { driver.dynamic_brake: 0.08 } }
monitors: all
