format: railhil-scenario/1
name: A start on a gradient
parameters:
  throttle: { min: 0.2, max: 1 }
  gradient: { min: 0, max: 40 }
  load_t: { min: 0, max: 20 }
  lag_s: { min: 0.15, max: 0.45 }
vehicle: { based_on: korail-8200, brake: { cylinders: { lag_s: $lag_s } } }
load_t: $load_t
track: { gradient_permille: $gradient }
initial: { brake: 0.5 }
step_ms: 2
duration_s: 1.5
events:
  - at_s: 0.1
    set: { driver.brake: 0, driver.throttle: $throttle }
checks:
  - name: does not roll back
    always: train.speed_kmh >= -0.09
