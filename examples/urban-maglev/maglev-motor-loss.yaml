format: railhil-scenario/1
name: Maglev loses a motor, and with it one car's inverter
vehicle: urban-maglev
initial: { throttle: 1 }
duration_s: 8
events:
  - at_s: 4
    fault: { type: motor-loss, motor: 11 }
checks:
  - name: half the thrust remains
    during: time_s > 5
    always: abs(traction.force_kn - 30.2) <= 0.6
  - name: the other car holds its slip frequency and its gap
    during: time_s > 1
    always: abs(motor.1.slip_hz - 12.5) <= 0.1 and levitation.1.gap_mm <= 9.5
  - name: the TCU isolates it
    after: time_s >= 4
    eventually: motor.11.isolated == 1 and abs(motor.11.force_kn) < 1
    within_s: 1
  - name: energy balances
    always: abs(energy.imbalance_percent) <= 0.5
