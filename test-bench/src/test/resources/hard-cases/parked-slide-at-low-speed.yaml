format: railhil-scenario/1
name: The parking brake leaves every wheel sliding at a low speed
vehicle: generic-metro
seed: 49
step_ms: 2
check_period_ms: 22
load_t: -3.3
track: { gradient_permille: 8.7 }
initial: { speed_kmh: -36, direction: -1 }
duration_s: 19.8
events:
  - { at_s: 0.5, set: { driver.parking: 1 } }
  - { at_s: 8, fault: { type: rail, condition: soap } }
  - { at_s: 8, fault: { type: adhesion-loss, percent: 52.5976 } }
  - { at_s: 8.7, set: { driver.parking: 0 } }
  - { at_s: 8.7, set: { driver.indirect_brake: 0.47 } }
monitors: all
