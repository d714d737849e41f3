format: railhil-scenario/1
name: An elastic axle runs near the peak for long
vehicle: generic-diesel-electric
seed: 48
step_ms: 2
check_period_ms: 22
load_t: -19
trailing: [{ type: korail-coach, count: 16 }]
track: { gradient_permille: 20 }
initial: { speed_kmh: 59, direction: 1 }
duration_s: 45.8
events:
  - { at_s: 0.5, fault: { type: electric-brake-loss } }
  - { at_s: 1.3, set: { driver.emergency: 1 } }
  - { at_s: 7.4, set: { driver.emergency: 0 } }
  - { at_s: 7.4, set: { driver.brake: 0.39 } }
  - { at_s: 8.8, set: { driver.brake: 0 } }
  - { at_s: 18, fault: { type: own-rail, ka: 1, ks: 0.4, friction: 0.2, sliding_share: 0.4, decay_s_per_m: 1.5, sand_lift: 0.05 } }
  - { at_s: 29.1, set: { driver.throttle: 0.63 } }
monitors: all
