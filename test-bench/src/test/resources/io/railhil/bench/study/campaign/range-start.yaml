# Words in capitals are filled in for each vehicle.
format: railhil-scenario/1
name: A hill start
parameters:
  throttle: { min: 0.05, max: 1, default: 1 }
  gradient: { min: 0, max: STEEPEST, default: 0 }
  load: { min: LIGHTEST, max: HEAVIEST, default: 0 }
  lag: { min: 0.2, max: 0.45, default: 0.3 }
  link_ms: { min: 0, max: 5, default: 0 }
  bus_ms: { min: 0, max: 50, default: 0 }
  rail: [dry, wet, soap]
  seed: { min: 1, max: 1000, whole: true, default: 1 }
vehicle: { based_on: VEHICLE, brake: { cylinders: { lag_s: $lag } } }
load_t: $load
track: { gradient_permille: $gradient, rail: $rail }
initial: { brake: 1 }
seed: $seed
step_ms: 2
duration_s: 20
events:
  - { at_s: 0, fault: { type: link-delay, ms: $link_ms } }
  - { at_s: 0, fault: { type: bus-delay, ms: $bus_ms } }
  - { at_s: 1, set: { driver.brake: 0, driver.throttle: $throttle } }
checks:
  - { name: rolls back under 0.1 m, always: train.position_m > -0.1 }
  - { name: no runaway wheel, always: SLIP <= 15 }
