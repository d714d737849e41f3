format: railhil-scenario/1
name: An emergency brake around the service brake's release
parameters:
  speed_kmh: { min: 40, max: 120 }
  demand: { min: 0.2, max: 0.6 }
  release_s: { min: 0, max: 2.9 }
  emergency_s: { min: 0.2, max: 1.4 }
vehicle: korail-8200
initial: { speed_kmh: $speed_kmh, brake: $demand }
step_ms: 2
duration_s: 3
events:
  - at_s: $release_s
    set: { driver.brake: 0 }
  - at_s: $emergency_s
    set: { driver.emergency: 1 }
checks:
  - name: the direct brake applies
    during: time_s > $emergency_s + 1.5
    always: brake.total_kn >= 100
