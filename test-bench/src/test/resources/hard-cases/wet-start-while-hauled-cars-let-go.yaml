format: railhil-scenario/1
name: A wet start while hauled cars let go
vehicle: generic-diesel-electric
seed: 25
step_ms: 2
check_period_ms: 22
load_t: 9.5
trailing: [{ type: korail-coach, count: 16 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: 38.4862, direction: 1 }
duration_s: 51.4
events:
  - { at_s: 17.1, set: { driver.brake: 0.86 } }
  - { at_s: 22.9, fault: { type: rail, condition: wet } }
  - { at_s: 28.1, set: { driver.brake: 0 } }
  - { at_s: 33.7, set: { driver.throttle: 1 } }
monitors: all
