format: railhil-scenario/1
name: Two sensors stick in a start, one of them at rest
vehicle: generic-diesel-electric
seed: 42295
step_ms: 2
check_period_ms: 22
load_t: 9.5
trailing: [{ type: korail-coach, count: 16 }]
track: { gradient_permille: 12.0 }
initial: { speed_kmh: 0.00, direction: 1, brake: 1 }
duration_s: 57.4
events:
  - { at_s: 5.0, fault: { type: speed-sensor, axle: 6, mode: stuck } }
  - { at_s: 11.0, set: { driver.brake: 0 } }
  - { at_s: 11.0, set: { driver.throttle: 0.99 } }
  - { at_s: 23.9, fault: { type: speed-sensor, axle: 4, mode: stuck } }
  - { at_s: 48.8, set: { driver.throttle: 0 } }
monitors: all
