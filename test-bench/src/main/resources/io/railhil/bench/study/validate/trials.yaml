# Each trial is a scenario's body, and figures read from its run at the first step of their "when".
trials:
  - vehicle: korail-8200
    run: |
      trailing: [{type: korail-coach, count: 15, mass_t: 40}]
      initial: {throttle: 1}
      duration_s: 600
      until: train.speed_kmh >= 150
    figures:
      - {what: Starting effort, unit: kN, published: 320, within_percent: 2, basis: input, when: train.speed_kmh >= 3, value: traction.force_kn}
      - {what: Effort at 62.4 km/h, unit: kN, published: 300, within_percent: 2, basis: input, when: train.speed_kmh >= 62.4, value: traction.force_kn}
      - {what: Power at 100 km/h, unit: kW, published: 5200, within_percent: 2, basis: input, when: train.speed_kmh >= 100, value: &power traction.force_kn * train.speed_kmh / 3.6}
      - {what: Power at 150 km/h, unit: kW, published: 5200, within_percent: 2, basis: input, when: train.speed_kmh >= 150, value: *power}
      - {what: Acceleration left at 150 km/h with 600 t, unit: cm/s², published: 5.7, within_percent: 3, basis: fit, when: train.speed_kmh >= 150, value: 100 * train.accel_mps2}
  - vehicle: korail-8200
    run: |
      trailing: [{type: korail-coach, count: 15, mass_t: 40}]
      initial: {speed_kmh: 155, dynamic_brake: 1}
      duration_s: 300
      until: train.speed_kmh <= 5
    figures:
      - {what: Electric brake power at 150 km/h, unit: kW, published: 5200, within_percent: 2, basis: input, when: train.speed_kmh <= 150, value: brake.electric_kn * train.speed_kmh / 3.6}
      - {what: Electric brake at 86.6 km/h, unit: kN, published: 216, within_percent: 2, basis: input, when: train.speed_kmh <= 86.6, value: brake.electric_kn}
      - {what: Electric brake at 5 km/h, unit: kN, published: 216, within_percent: 2, basis: input, when: train.speed_kmh <= 5, value: brake.electric_kn}
  - vehicle: korail-8200
    run: |
      trailing: [{type: korail-coach, count: 15, mass_t: 40}]
      initial: {speed_kmh: 70, throttle: 1}
      duration_s: 20
      events:
        - {at_s: 5, fault: {type: motor-loss, motor: 1}}
        - {at_s: 12, fault: {type: motor-loss, motor: 4}}
    figures:
      - {what: Power with one motor lost, unit: "%", published: 75, within_percent: 2, basis: arithmetic, when: time_s >= 11, value: &share traction.force_kn * train.speed_kmh / 3.6 / 52}
      - {what: Power with two motors lost, unit: "%", published: 50, within_percent: 2, basis: arithmetic, when: time_s >= 19, value: *share}
  - vehicle: korail-8200
    run: |
      track: {gradient_permille: 40}
      initial: {parking: 1}
      duration_s: 60
    figures:
      - {what: "Parking brake's safety factor, held on 40 ‰", published: 1.73, within_percent: 2, basis: input, when: time_s >= 60 and train.position_m == 0, value: brake.friction_kn / (88 * 9.80665 * 0.04)}
  - vehicle: korail-8200
    run: |
      trailing: [{type: korail-wagon, count: 31, mass_t: 44.061}]
      track: {gradient_permille: 12}
      initial: {brake: 0.5}
      duration_s: 120
      events: [{at_s: 1, set: {driver.brake: 0, driver.throttle: 1}}]
    figures:
      - {what: "Starts 31.4 cars on 12 ‰: speed after 2 min", unit: km/h, at_least: 5, basis: bound, when: time_s >= 120, value: train.speed_kmh}
  - vehicle: korail-8200
    run: |
      trailing: [{type: korail-wagon, count: 12, mass_t: 44.95}]
      track: {gradient_permille: 30}
      initial: {brake: 0.7}
      duration_s: 120
      events: [{at_s: 1, set: {driver.brake: 0, driver.throttle: 1}}]
    figures:
      - {what: "Starts 12.4 cars on 30 ‰: speed after 2 min", unit: km/h, at_least: 5, basis: bound, when: time_s >= 120, value: train.speed_kmh}
  - vehicle: korail-8200
    run: |
      initial: {speed_kmh: 150, brake: 1}
      duration_s: 45
      events:
        - {at_s: 0, fault: {type: converter-loss, converter: 1}}
        - {at_s: 0, fault: {type: converter-loss, converter: 2}}
    figures:
      - {what: Mean deceleration on air from 150 km/h, unit: km/h/s, published: 3.97, within_percent: 5, basis: prediction, when: train.speed_kmh == 0, value: 150 / time_s}

  - vehicle: urban-maglev
    run: |
      initial: {throttle: 1}
      duration_s: 200
    figures:
      - {what: "Acceleration at 10 km/h, loaded", unit: km/h/s, published: 4.0, within_percent: 3, basis: input, when: train.speed_kmh >= 10, value: 3.6 * train.accel_mps2}
      - {what: "Acceleration at 45 km/h, loaded", unit: km/h/s, published: 4.0, within_percent: 3, basis: input, when: train.speed_kmh >= 45, value: 3.6 * train.accel_mps2}
      - {what: "Slip frequency, powering", unit: Hz, published: 12.5, within_percent: 1, basis: input, when: train.speed_kmh >= 30, value: motor.1.slip_hz}
      - {what: Speed on the level, unit: km/h, at_least: 110, basis: bound, when: time_s >= 200, value: train.speed_kmh}
  - vehicle: urban-maglev
    run: |
      track: {gradient_permille: 60}
      initial: {brake: 0.8}
      duration_s: 20
      events: [{at_s: 1, set: {driver.brake: 0, driver.throttle: 1}}]
    figures:
      - {what: "Starts on 60 ‰: speed after 20 s", unit: km/h, at_least: 5, basis: bound, when: time_s >= 20, value: train.speed_kmh}
  - vehicle: urban-maglev
    run: |
      track: {gradient_permille: 70}
      initial: {speed_kmh: 40, throttle: 1}
      duration_s: 200
    figures:
      - {what: Balancing speed on 70 ‰, unit: km/h, published: 60, within_percent: 5, basis: fit, when: time_s >= 200, value: train.speed_kmh}
  - vehicle: urban-maglev
    run: |
      load_t: -6.5
      initial: {throttle: 0.8217}
      duration_s: 25
      events: [{when: train.speed_kmh > 50, set: {driver.throttle: 0, driver.dynamic_brake: 0.8217}}]
    figures:
      - {what: "Test run at 40 t: thrust of one motor", unit: N, published: 3100, within_percent: 2, basis: input, when: train.speed_kmh >= 22.5, value: 1000 * motor.1.force_kn}
      - {what: Its current at 5 km/h, unit: A, published: [270, 290], within_percent: 5, basis: fit, when: train.speed_kmh >= 5, value: motor.1.current_a}
      - {what: Its current at 22.5 km/h, unit: A, published: [270, 290], within_percent: 5, basis: fit, when: train.speed_kmh >= 22.5, value: motor.1.current_a}
      - {what: Its current at 45 km/h, unit: A, published: [270, 290], within_percent: 5, basis: fit, when: train.speed_kmh >= 45, value: motor.1.current_a}
      - {what: "Slip frequency, braking", unit: Hz, published: 13.2, within_percent: 1, basis: input, when: &braking driver.dynamic_brake > 0 and train.speed_kmh <= 22.5, value: 0 - motor.1.slip_hz}
      - {what: "Deceleration, electric only", unit: km/h/s, published: [4.0, 4.4], within_percent: 5, basis: fit, when: *braking, value: -3.6 * train.accel_mps2}

  - vehicle: iran-dmu
    run: |
      initial: {speed_kmh: 80, emergency: 1}
      duration_s: 40
      events: [{at_s: 0, fault: {type: bcu-loss}}]
    figures:
      - {what: Indirect emergency stop from 80 km/h, unit: m, published: 218, within_percent: 3, basis: fit, when: train.speed_kmh == 0, value: train.position_m}
  - vehicle: iran-dmu
    run: |
      initial: {speed_kmh: 100, emergency: 1}
      duration_s: 40
      events: [{at_s: 0, fault: {type: bcu-loss}}]
    figures:
      - {what: Indirect emergency stop from 100 km/h, unit: m, published: 336.75, within_percent: 3, basis: prediction, when: train.speed_kmh == 0, value: train.position_m}
  - vehicle: iran-dmu
    run: |
      initial: {speed_kmh: 120, emergency: 1}
      duration_s: 40
      events: [{at_s: 0, fault: {type: bcu-loss}}]
    figures:
      - {what: Indirect emergency stop from 120 km/h, unit: m, published: 483, within_percent: 3, basis: fit, when: train.speed_kmh == 0, value: train.position_m}
      - {what: Motor car's cylinders, unit: bar, published: 3.66, within_percent: 1, basis: input, when: time_s >= 10, value: axle.1.cylinder_bar}
      - {what: Trailer's cylinders, unit: bar, published: 2.88, within_percent: 1, basis: input, when: time_s >= 10, value: axle.5.cylinder_bar}

  - vehicle: hemu-400x
    run: |
      step_ms: 2
      initial: {throttle: 1}
      duration_s: 900
      until: train.speed_kmh >= 400
    figures:
      - {what: Time to 300 km/h, unit: s, published: 242, within_percent: 2, basis: fit, when: train.speed_kmh >= 300, value: time_s}
      - {what: Distance to 300 km/h, unit: km, published: 12.2, within_percent: 2, basis: fit, when: train.speed_kmh >= 300, value: train.position_m / 1000}
      - {what: Time to 350 km/h, unit: s, published: 361, within_percent: 2, basis: fit, when: train.speed_kmh >= 350, value: time_s}
      - {what: Distance to 350 km/h, unit: km, published: 23.0, within_percent: 2, basis: fit, when: train.speed_kmh >= 350, value: train.position_m / 1000}
      - {what: Time to 400 km/h, unit: s, published: 684, within_percent: 2, basis: fit, when: train.speed_kmh >= 400, value: time_s}
      - {what: Distance to 400 km/h, unit: km, published: 57.2, within_percent: 2, basis: fit, when: train.speed_kmh >= 400, value: train.position_m / 1000}

  - vehicle: track-motor-car
    run: |
      trailing: [{type: track-trailer}]
      track: {gradient_permille: 45, curve_radius_m: 200}
      driver: {mode: hold, speed_kmh: 15}
      initial: {speed_kmh: 15}
      duration_s: 90
    figures:
      - {what: "At 15 km/h on 45 ‰ in a 200 m curve: force", unit: kgf, published: 1080.5, within_percent: 1, basis: arithmetic, when: time_s >= 90, value: traction.force_kn / 0.00980665}
      - {what: Its torque, unit: kgf m, published: 97.1, within_percent: 1, basis: arithmetic, when: time_s >= 90, value: motor.1.torque_nm / 9.80665}
      - {what: Its motor speed, unit: rpm, published: 491.9, within_percent: 1, basis: arithmetic, when: time_s >= 90, value: motor.1.speed_rpm}
  - vehicle: track-motor-car
    run: |
      trailing: [{type: track-trailer}]
      track: {gradient_permille: 35}
      driver: {mode: hold, speed_kmh: 15}
      initial: {speed_kmh: 15}
      duration_s: 90
    figures:
      - {what: "At 15 km/h on 35 ‰: force", unit: kgf, published: 804.9, within_percent: 1, basis: arithmetic, when: time_s >= 90, value: traction.force_kn / 0.00980665}
      - {what: Its torque, unit: kgf m, published: 72.3, within_percent: 1, basis: arithmetic, when: time_s >= 90, value: motor.1.torque_nm / 9.80665}
      - {what: Its motor speed, unit: rpm, published: 491.9, within_percent: 1, basis: arithmetic, when: time_s >= 90, value: motor.1.speed_rpm}
  - vehicle: track-motor-car
    run: |
      trailing: [{type: track-trailer}]
      track: {gradient_permille: 34}
      driver: {mode: hold, speed_kmh: 15}
      initial: {speed_kmh: 15}
      duration_s: 90
    figures:
      - {what: "At 15 km/h on 34 ‰: force", unit: kgf, published: 783.7, within_percent: 1, basis: arithmetic, when: time_s >= 90, value: traction.force_kn / 0.00980665}
      - {what: Its torque, unit: kgf m, published: 70.4, within_percent: 1, basis: arithmetic, when: time_s >= 90, value: motor.1.torque_nm / 9.80665}
      - {what: Its motor speed, unit: rpm, published: 491.9, within_percent: 1, basis: arithmetic, when: time_s >= 90, value: motor.1.speed_rpm}
  - vehicle: track-motor-car
    changes: "supply: {auxiliary_kw: 2.1}"
    run: |
      trailing: []
      track: {gradient_permille: 10}
      driver: {mode: hold, speed_kmh: 25}
      initial: {speed_kmh: 25, battery.charge_percent: 100}
      step_ms: 10
      duration_s: 7200
    figures:
      - {what: "Alone on 10 ‰, 2 h at 25 km/h: battery energy", unit: kWh, published: 41.1, within_percent: 3, basis: fit, when: time_s >= 7200, value: energy.drawn_kwh}
  - vehicle: track-motor-car
    changes: "supply: {auxiliary_kw: 1.26}"
    run: |
      trailing: [{type: track-trailer}]
      track: {gradient_permille: 10}
      driver: {mode: hold, speed_kmh: 15}
      initial: {speed_kmh: 15, battery.charge_percent: 100}
      step_ms: 10
      duration_s: 12000
    figures:
      - {what: "Hauling on 10 ‰, 3.33 h at 15 km/h: battery energy", unit: kWh, published: 53.2, within_percent: 3, basis: fit, when: time_s >= 12000, value: energy.drawn_kwh}
  - vehicle: track-motor-car
    run: |
      trailing: [{type: track-trailer}]
      track: {gradient_permille: 49.3}
      initial: {speed_kmh: 21, throttle: 1}
      step_ms: 5
      duration_s: 900
      until: motor.1.temperature_c >= 140
    figures:
      - {what: Time at 60 kW until derating, unit: min, published: 5, within_percent: 5, basis: fit, when: motor.1.temperature_c >= 140, value: time_s / 60}
  - vehicle: track-motor-car
    run: |
      trailing: [{type: track-trailer}]
      track: {gradient_permille: 31.9}
      initial: {speed_kmh: 21, throttle: 0.6667}
      step_ms: 5
      duration_s: 900
      until: motor.1.temperature_c >= 140
    figures:
      - {what: Time at 40 kW until derating, unit: min, published: 10, within_percent: 5, basis: fit, when: motor.1.temperature_c >= 140, value: time_s / 60}
