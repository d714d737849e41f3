format: railhil-scenario/1
name: A vented axle overtakes the reference speed
vehicle: hemu-400x-service
seed: 19
step_ms: 2
check_period_ms: 22
load_t: -5.2
track: { gradient_permille: 6.2 }
initial: { speed_kmh: 351.566, direction: 1 }
duration_s: 22.5
events:
  - { at_s: 0, fault: { type: bus-outage } }
  - { at_s: 0, set: { driver.parking: 1 } }
  - { at_s: 5.6, fault: { type: rail, condition: soap } }
  - { at_s: 5.6, fault: { type: adhesion-loss, percent: 64.659 } }
  - { at_s: 6.3, set: { driver.parking: 0 } }
  - { at_s: 6.3, set: { driver.brake: 0.7 } }
monitors: all
