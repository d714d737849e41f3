format: railhil-scenario/1
name: Full power against a rollback on a dry rail
vehicle: generic-diesel-electric
seed: 24
step_ms: 2
check_period_ms: 22
load_t: -19
trailing: [{ type: korail-coach, count: 16 }]
track: { gradient_permille: 20 }
initial: { speed_kmh: -1.20702, direction: 1 }
duration_s: 8.2
events:
  - { at_s: 0.5, fault: { type: over-temperature, motor: 2 } }
  - { at_s: 4.8, set: { driver.throttle: 1 } }
monitors: all
