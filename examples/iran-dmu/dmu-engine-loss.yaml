format: railhil-scenario/1
name: Diesel unit loses an engine
vehicle: iran-dmu
initial: { speed_kmh: 60, throttle: 1 }
duration_s: 10
events:
  - at_s: 4
    fault: { type: engine-loss, engine: 2 }
checks:
  - name: half the power remains
    during: time_s > 7
    always: abs(traction.force_kn * train.speed_kmh / 3.6 - 420) <= 13
  - name: the TCU isolates it
    after: time_s >= 4
    eventually: motor.2.isolated == 1 and abs(motor.2.force_kn) < 1
    within_s: 1
  - name: energy balances
    always: abs(energy.imbalance_percent) <= 0.5
