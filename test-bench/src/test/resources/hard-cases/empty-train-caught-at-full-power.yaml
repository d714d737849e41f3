format: railhil-scenario/1
name: An empty locomotive is caught at full power as it rolls back
vehicle: generic-diesel-electric
seed: 8446
step_ms: 2
check_period_ms: 22
load_t: -19
trailing: [{ type: korail-coach, count: 16 }]
track: { gradient_permille: 20 }
initial: { speed_kmh: -1.24, direction: 1 }
duration_s: 11.1
events:
  - { at_s: 0.6, fault: { type: over-temperature, motor: 2 } }
  - { at_s: 5.7, set: { driver.throttle: 1 } }
monitors: all
