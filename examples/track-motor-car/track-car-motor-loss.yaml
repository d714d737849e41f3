format: railhil-scenario/1
name: Track car loses its only motor while it brakes
vehicle: track-motor-car
initial: { speed_kmh: 35, brake: 0.5 }
duration_s: 8
events:
  - at_s: 4
    fault: { type: motor-loss, motor: 1 }
checks:
  - name: air takes over within 1.5 s
    during: time_s > 5.5
    always: brake.friction_kn >= 0.9 * brake.demand_kn
  - name: the TCU isolates it
    after: time_s >= 4
    eventually: motor.1.isolated == 1 and abs(motor.1.force_kn) < 1
    within_s: 1
  - name: energy balances
    always: abs(energy.imbalance_percent) <= 0.5
