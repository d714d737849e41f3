# Words in capitals are filled in for each vehicle.
format: railhil-scenario/1
name: A stop on poor rail
parameters:
  speed: { min: 20, max: TOP_KMH, distribution: log-uniform, default: 40 }
  demand: { min: 0.3, max: 1, default: 1 }
  emergency: [0, 1]
  loss: { min: 0, max: 85, default: 75 }
  loss_s: { min: 0, max: 4, default: 0 }
  gradient: { min: -15, max: 25, default: 0 }
  load: { min: LIGHTEST, max: HEAVIEST, default: 0 }
  lag: { min: 0.2, max: 0.45, default: 0.3 }
  link_ms: { min: 0, max: 5, default: 0 }
  seed: { min: 1, max: 1000, whole: true, default: 1 }
vehicle: { based_on: VEHICLE, brake: { cylinders: { lag_s: $lag } } }
load_t: $load
track: { gradient_permille: $gradient, rail: wet }
initial: { speed_kmh: $speed, brake: $demand, emergency: $emergency }
seed: $seed
step_ms: 2
duration_s: 20
events:
  - { at_s: 0, fault: { type: link-delay, ms: $link_ms } }
  - { at_s: $loss_s, fault: { type: adhesion-loss, percent: $loss } }
checks:
  - { name: no long lock above 5 km/h, during: train.speed_kmh > 5, always: wheel.locked_s <= 0.4 }
  - { name: no deep slide and so no lock above 30 km/h, always: wheel.slip_kmh <= 30 }
  - { name: no long release, always: wheel.released_s <= 3 }
