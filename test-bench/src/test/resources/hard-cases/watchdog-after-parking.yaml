format: railhil-scenario/1
name: The parking brake has kept a wheel locked through its release
vehicle: iran-dmu
seed: 50
step_ms: 2
check_period_ms: 22
load_t: -4.729
track: { gradient_permille: 0 }
initial: { speed_kmh: -97, direction: -1 }
duration_s: 35.2
events:
  - { at_s: 0.5, set: { driver.brake: 0.55 } }
  - { at_s: 4.4, set: { driver.parking: 1 } }
  - { at_s: 10.8, fault: { type: isolated-bogie, bogie: 3 } }
  - { at_s: 15.5, fault: { type: rail, condition: soap } }
  - { at_s: 15.5, fault: { type: adhesion-loss, percent: 6.07169 } }
  - { at_s: 24.1, set: { driver.parking: 0 } }
monitors: all
