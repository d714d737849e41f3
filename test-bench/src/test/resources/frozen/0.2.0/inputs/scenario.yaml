format: railhil-scenario/1
name: A short run with each kind of event and check
vehicle: vehicle-with-curve.yaml
trailing: [{ type: korail-coach, count: 2, mass_t: 40 }]
load_t: 1
track: { gradient_permille: -5, rail: wet }
initial: { speed_kmh: 30, brake: 0.1 }
seed: 3
step_ms: 1
duration_s: 0.2
until: time_s >= 0.1
record_period_ms: 20
events:
  - at_s: 0.01
    set: { driver.brake: 0.5 }
  - when: time_s > 0.02 and not (train.speed_kmh < 1)
    fault: { type: motor-loss, motor: 2 }
checks:
  - name: keeps moving
    during: time_s > 0.01
    always: abs(train.speed_kmh) >= min(1, max(2, 3))
  - name: the lever moves
    after: time_s > 0
    eventually: driver.brake == 0.5 or driver.emergency == 1
    within_s: 0.05
  - name: a check that fails
    always: time_s < 0.05
