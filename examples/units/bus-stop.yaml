format: railhil-scenario/1
name: A blended stop, short enough to watch in real time
vehicle: vehicle.yaml
track: { gradient_permille: 0, rail: dry }
initial: { speed_kmh: 30 }
duration_s: 15
events:
  - at_s: 1
    set: { driver.brake: 0.7 }
checks:
  - name: electric brake does the work above the fade
    during: train.speed_kmh < 25 and train.speed_kmh > 10
    always: brake.electric_kn >= 0.95 * brake.demand_kn
  - name: no dip or bump in the hand-over
    during: train.speed_kmh < 10 and train.speed_kmh > 0.5
    always: abs(brake.total_kn - brake.demand_kn) <= 0.05 * brake.demand_kn
  - name: stops, held by air alone
    eventually: train.speed_kmh == 0 and brake.electric_kn < 0.5 and brake.friction_kn > 30
    within_s: 15
