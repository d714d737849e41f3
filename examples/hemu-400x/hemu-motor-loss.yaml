format: railhil-scenario/1
name: High-speed unit loses a motor at 300 km/h
vehicle: hemu-400x
initial: { speed_kmh: 300, throttle: 1 }
duration_s: 8
events:
  - at_s: 4
    fault: { type: motor-loss, motor: 7 }
checks:
  - name: 19 of 20 motors give their power
    during: time_s > 5
    always: abs(traction.force_kn * train.speed_kmh / 3.6 - 0.95 * 7954) <= 80
  - name: the TCU isolates it
    after: time_s >= 4
    eventually: motor.7.isolated == 1 and abs(motor.7.force_kn) < 1
    within_s: 1
  - name: energy balances
    always: abs(energy.imbalance_percent) <= 0.5
