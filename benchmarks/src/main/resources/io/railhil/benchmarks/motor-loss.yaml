format: railhil-scenario/1
name: A motor is lost around the hand-over
parameters:
  demand: { min: 0.5, max: 1 }
  load_t: { min: 0, max: 20 }
  lag_s: { min: 0.15, max: 0.45 }
  lost_at_kmh: { min: 2, max: 9 }
vehicle: { based_on: korail-8200, brake: { cylinders: { lag_s: $lag_s } } }
load_t: $load_t
initial: { speed_kmh: 13, brake: $demand }
step_ms: 2
duration_s: 12
until: train.speed_kmh < 1.5
events:
  - when: train.speed_kmh < $lost_at_kmh
    fault: { type: motor-loss, motor: 2 }
checks:
  - name: no jolt
    during: train.speed_kmh < $lost_at_kmh
    always: abs(train.jerk_mps3) <= 2.15
