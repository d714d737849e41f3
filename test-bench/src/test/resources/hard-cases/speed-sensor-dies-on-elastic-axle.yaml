format: railhil-scenario/1
name: A speed sensor that dies on an elastic axle
vehicle: generic-diesel-electric
seed: 23
step_ms: 2
check_period_ms: 22
load_t: 9.5
trailing: [{ type: korail-coach, count: 16 }]
track: { gradient_permille: -20 }
initial: { speed_kmh: -21, direction: -1 }
duration_s: 8.9
events:
  - { at_s: 0.5, set: { driver.brake: 0.77 } }
  - { at_s: 6.5, fault: { type: speed-sensor, axle: 6, mode: open } }
monitors: all
