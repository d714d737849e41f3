format: railhil-scenario/1
name: Locomotive loses a motor while it brakes
vehicle: korail-8200
initial: { speed_kmh: 100, brake: 1 }
duration_s: 8
events:
  - at_s: 4
    fault: { type: motor-loss, motor: 1 }
checks:
  - name: the other three make it up
    during: time_s > 4.5
    always: brake.electric_kn >= 0.98 * brake.demand_kn
  - name: the TCU isolates it
    after: time_s >= 4
    eventually: motor.1.isolated == 1 and abs(motor.1.force_kn) < 1
    within_s: 1
  - name: energy balances
    always: abs(energy.imbalance_percent) <= 0.5
