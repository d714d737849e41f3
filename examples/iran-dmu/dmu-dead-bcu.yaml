format: railhil-scenario/1
name: The indirect brake stops a diesel unit whose BCU is dead
vehicle: iran-dmu
initial: { speed_kmh: 80, throttle: 0.5 }
duration_s: 30
until: train.speed_kmh == 0
events:
  - at_s: 2
    fault: { type: bcu-loss }
checks:
  - name: the safe state takes traction away
    during: time_s > 4
    always: train.safe_state == 1 and traction.force_kn < 1
  - name: stops within the 284 m allowed
    eventually: train.speed_kmh == 0 and train.position_m <= 2 * 80 / 3.6 + 284
