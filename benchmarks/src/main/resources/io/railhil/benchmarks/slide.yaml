format: railhil-scenario/1
name: An emergency brake that runs on to poor rail
parameters:
  speed_kmh: { min: 40, max: 120 }
  loss_percent: { min: 50, max: 90 }
  poor_from_s: { min: 0, max: 1 }
  dump_lag_s: { min: 0.08, max: 0.2 }
vehicle: { based_on: korail-8200, brake: { cylinders: { dump_lag_s: $dump_lag_s } } }
initial: { speed_kmh: $speed_kmh, emergency: 1 }
step_ms: 2
duration_s: 2.5
events:
  - at_s: $poor_from_s
    fault: { type: adhesion-loss, percent: $loss_percent }
checks:
  - name: no deep slide
    always: abs(wheel.slip_kmh) <= 7.4
