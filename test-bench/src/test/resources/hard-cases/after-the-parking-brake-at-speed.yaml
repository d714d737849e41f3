format: railhil-scenario/1
name: The wheels are found again after the parking brake has led them down
vehicle: hemu-400x-service
seed: 57552
step_ms: 2
check_period_ms: 22
load_t: -5.2
track: { gradient_permille: 6.2 }
initial: { speed_kmh: 348.64, direction: 1 }
duration_s: 25.7
events:
  - { at_s: 0.0, fault: { type: bus-outage } }
  - { at_s: 0.0, set: { driver.parking: 1 } }
  - { at_s: 6.8, fault: { type: rail, condition: soap } }
  - { at_s: 6.8, fault: { type: adhesion-loss, percent: 64.659 } }
  - { at_s: 7.5, set: { driver.parking: 0 } }
  - { at_s: 7.5, set: { driver.brake: 0.70 } }
monitors: all
