format: railhil-scenario/1
name: A speed sensor sticks at a crawl on an elastic axle
vehicle: generic-diesel-electric
seed: 49
step_ms: 2
check_period_ms: 22
load_t: -19
trailing: [{ type: korail-coach, count: 16 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: 0.802231, direction: 1, emergency: 0, throttle: 0.39, brake: 0 }
duration_s: 23.9
events:
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 61.7184 } }
  - { at_s: 0, fault: { type: pressure-sensor, axle: 6, mode: offset, bar: 1.5 } }
  - { at_s: 0, fault: { type: speed-sensor, axle: 3, mode: stuck } }
  - { at_s: 0, fault: { type: tcu-reset } }
  - { at_s: 0, clear: { type: tcu-reset } }
  - { at_s: 11.4, clear: { type: rail, condition: soap } }
  - { at_s: 11.4, clear: { type: adhesion-loss, percent: 61.7184 } }
monitors: all
