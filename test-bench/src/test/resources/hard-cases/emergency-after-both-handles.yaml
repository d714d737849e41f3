format: railhil-scenario/1
name: The electric brake gives way to an emergency that follows the back-up handle and the service lever
vehicle: generic-diesel-electric
seed: 20270110
step_ms: 2
check_period_ms: 22
load_t: 9.5
track: { gradient_permille: -20 }
initial: { speed_kmh: -56, direction: -1 }
duration_s: 46
events:
  - { at_s: 0, fault: { type: sander-failure } }
  - { at_s: 0.5, set: { driver.throttle: 1 } }
  - { at_s: 23.8, set: { driver.indirect_brake: 0.38 } }
  - { at_s: 29.4, set: { driver.brake: 0.55 } }
  - { at_s: 42.1, set: { driver.emergency: 1 } }
monitors: all
