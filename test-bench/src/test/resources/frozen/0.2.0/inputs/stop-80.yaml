format: railhil-scenario/1
name: Indirect emergency stop of the diesel unit from 80 km/h
parameters:
  brake_kn: { min: 35, max: 80, default: 45 }
  pad_loss: { min: 0, max: 40, default: 5 }
vehicle:
  based_on: iran-dmu
  cars: # four alike, of the unit's mean mass
    - count: 4
      mass_t: 53.575
      rotating_mass_factor: 1.04
      drives: [[3, 4]]
      resistance: { specific_permille: [1.5, 0.008, 0], absolute_n: [0, 0, 0.11] }
      brake: { service_kn: $brake_kn, service_bar: 2.15, emergency_bar: 3.27 }
  brake: { discs: { friction_loss_percent_per_100_kmh: $pad_loss } }
initial: { speed_kmh: 80, emergency: true }
duration_s: 40
until: train.speed_kmh == 0
events: [{ at_s: 0, fault: { type: bcu-loss } }]
checks: [{ name: the pipe is vented and it stops, eventually: train.safe_state == 1 and train.speed_kmh == 0 }]
