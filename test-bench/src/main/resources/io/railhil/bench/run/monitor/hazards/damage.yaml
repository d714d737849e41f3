# Damage to wheels, drives, supply or passengers.
terms:
  jerk_percent:
    means: The train's jerk is this share of the vehicle's limit.
    is: 100 * abs(train.jerk_mps3) / jerk_limit_mps3
  traction_jerk_judged:
    means: Traction is owed on a good rail, and nothing else changes the train's acceleration.
    is: >-
      traction_owed and driver.throttle >= most_throttle and most_traction_kn <= grip_rounding * dry_grip_kn
      and drives_sound and since_fault_changed_s > throttle_open_s and not rail_poor and not distributors_acting
      and since(standing or taken_for_standing or onward_kmh <= 0) > traction_build_up_s + hauled_release_s
      and since(speed_kmh > top_speed_share * top_speed_kmh) > top_speed_easing_s
      and since(any_brake_applied or parking_applied) > brake_build_up_s + brake_tail_s + hauled_release_s
  traction_ramp_judged:
    means: The jerk has been judged at every step since the throttle was last opened further.
    is: min(since(throttle_moved), throttle_open_s) <= lasted(traction_jerk_judged)
  service_building_up:
    means: The service lever has been applied further within the build-up time.
    is: driver.brake >= most_lever > least_lever
  brake_jerk_judged:
    means: The service brake builds up at speed, and nothing else changes the train's acceleration.
    is: >-
      undisturbed_braking and only_levers_brake and not near_rest and speed_kmh > soft_stop_speeds * soft_stop_kmh
      and service_building_up and electric_brake_sound
      and since(throttle_open or electric_applied or parking_applied or car_landed) > traction_build_up_s
  brake_ramp_judged:
    means: The service brake has built up, and its jerk was judged at every step of that.
    is: steady_service and since(service_building_up and not brake_jerk_judged) > brake_build_up_s + change_seen_s
  common_slip_kmh:
    means: Every wheel that is read truly slips or slides by at least this much.
    needs: wheels
    otherwise: 0
    is: wheel.common_slip_kmh
  rated_force_kn:
    means: >-
      The drives together may give this force. While they do not pull, that is the higher of the two curves. It is up to
      a tenth more while every wheel slides.
    is: >-
      if(pulling, traction.curve_kn, max(traction.curve_kn, brake.electric_curve_kn)
      * (1 + min(sliding_curve_share, common_slip_kmh / max(speed_kmh, least_slip_kmh))))
  drive_overheated:
    means: A drive is hotter than it may be.
    is: fault.over_temperature > 0
  overheated_s:
    means: The drive that overheated last has been too hot for this long.
    is: min(lasted(drive_overheated), since(fault.over_temperature > lowest(fault.over_temperature, change_seen_s)))
  hot_force_kn:
    means: >-
      A drive that is too hot gives this force. Misled drives are left out until a false shaft sensor can be found.
    is: if(shaft_misleads, drives.sensed_hot_kn, drives.hot_kn)
  hot_drive_working:
    means: A drive that is too hot gives more than a trickle.
    is: hot_force_kn > trickle_share * peak_effort_kn / drive_count
  all_drives_at_work:
    means: Every drive is sound, and together they pull or brake.
    is: lost_drives == 0 and not drive_overheated and (pulling or brake.electric_kn > trickle_share * brake.service_kn)
  overheated_at_work:
    means: The drives were at work when one overheated, and no lever or fault has changed since.
    is: >-
      since(all_drives_at_work) - 2 * change_seen_s < lasted(drive_overheated) < since(lever_moved)
      and change(fault.changes, drive_overheated) == 0
  most_force_kn:
    means: The levers allow at most this force, whether they pull or brake.
    is: max(most_traction_kn, most_brake_kn)
  chopper_burning:
    means: A chopper burns more than a trickle of the electric brake's power.
    is: converter.chopping > 0 and brake.electric_kn > trickle_share * brake.service_kn
  wheel_catching_up:
    means: A wheel fell far behind while nothing could protect it, and has gained speed ever since.
    needs: wheels
    otherwise: false
    is: >-
      since(wheels_unprotected) < min(wheel.sensed_sliding_s, fault_memory_s)
      and since(speed_kmh - wheel.slip_kmh <= lowest(speed_kmh - wheel.slip_kmh, regrip_s))
      > since(wheels_unprotected) - slide_recovery_s
  short_is_fed:
    means: A shorted motor carries a current that no TCU could miss.
    is: drives.shorted_percent > 100 * evident_current_share
  most_derated_kn:
    means: The throttle allows at most this force at the supply's present voltage.
    is: min(1, most_throttle * most_load_share) * traction.derated_kn

requirements:
  TRACTION-JERK:
    says: While traction builds up, the jerk shall be at most {limit} of the vehicle's jerk limit.
    limit: { at_most: 125, unit: "%" }
    of: tcu
    forces: [throttle_kn, traction.force_kn]
    cover: [directions]
    monitors:
      - during: traction_jerk_judged
        measure: jerk_percent
        proves_when: traction_ramp_judged
  BRAKE-JERK:
    says: While the service brake builds up, the jerk shall be at most {limit} of the vehicle's jerk limit.
    limit: { at_most: 125, unit: "%" }
    of: both
    needs: steady-brake
    forces: [levers_kn, given_brake_kn]
    cover: [directions]
    monitors:
      - { during: brake_jerk_judged, measure: jerk_percent, finished_when: brake_ramp_judged }
  HAND-OVER-JERK:
    says: While air takes over from the electric brake near rest, the jerk shall be at most {limit}.
    limit: { at_most: 1.5, unit: m/s3 }
    of: both
    needs: electric-brake
    forces: [levers_kn, given_brake_kn]
    cover: [creeping, directions]
    undecided_while: moving
    monitors:
      - during: >-
          undisturbed_braking and steady_service and near_rest and only_levers_brake
          and since(throttle_open or parking_applied) > brake_build_up_s + brake_tail_s
        measure: abs(train.jerk_mps3)
        finished_when: handed_over
  AXLE-BRAKE:
    says: >-
      The air brake and the electric brake on an axle shall together give at most {limit} of the stronger of its full
      service brake and its full electric brake.
    limit: { at_most: 120, unit: "%" }
    of: both
    cover: [speeds, directions]
    monitors:
      - during: most_brake_kn > 0 and only_levers_brake and air_brake_sound and fault_has_settled and not levers_may_add
        offender: { axle: brake.hardest_axle }
        measure: brake.hardest_axle_percent
  MOTOR-SHORT:
    says: >-
      A permanent-magnet motor whose currents are read truly shall drive over a fifth of its inverter's current through
      a short for at most {limit} in any 10 s.
    limit: { at_most: 1, unit: s }
    of: tcu
    needs: magnets
    cover: [directions]
    undecided_while: short_is_fed
    proves_when: moving
    monitors:
      - during: drives.sensed_shorts > 0 and not shaft_misleads
        offender: { drive: drives.shorted_drive }
        measure: 10 * mean(if(short_is_fed, 1, 0), 10)
  OVERLOAD:
    says: Each drive that is not misled shall give at most {limit} of its share of the curve.
    limit: { at_most: 105, unit: "%" }
    of: tcu
    needs: several-drives
    cover: [speeds, directions]
    proves_when: least_traction_kn + least_brake_kn > 0
    monitors:
      - during: wheels_recovered and since(link_poor) > link_recovery_s and drives.sensed_largest_kn > 0
        offender: { drive: drives.sensed_largest_drive }
        measure: >-
          100 * drive_count * mean(if(drive_failing, 0, drives.sensed_largest_kn / rated_force_kn), overload_mean_s)
  MOTOR-FLUX:
    says: The flux of each motor that is not misled shall be at most {limit} of its rated flux.
    limit: { at_most: 130, unit: "%" }
    of: tcu
    needs: rotating-motors
    cover: [speeds, directions]
    monitors:
      - during: misled_drives < drive_count
        offender: { drive: drives.sensed_flux_drive }
        measure: drives.sensed_flux_percent
  HOT-DRIVE:
    says: >-
      When a drive overheats, its force shall fall to a tenth of its demand within {limit}, plus an engine's release
      time, and it may give over 2 % of its peak for only 2 s longer than {limit} in any 40 s.
    limit: { at_most: 2, unit: s }
    of: tcu
    cover: [forward]
    undecided_while: hot_drive_working
    proves_when: overheated_at_work
    monitors:
      - during: >-
          drive_overheated and most_force_kn > 0 and hot_force_kn > cut_share * most_force_kn / drive_count
          and not (drives_jolting and overheated_s > fault_settling_s)
        offender: { drive: drives.hot_drive }
        measure: max(0, overheated_s - engine_release_s)
      - part: and stays so
        during: drive_overheated and since(pulling or brake.electric_kn > 0) < cut_watch_s
        offender: { drive: drives.hot_drive }
        measure: >-
          max(0, min(overheated_s, hot_drive_watch_s * mean(if(hot_drive_working, 1, 0), hot_drive_watch_s))
          - hot_drive_decay_s)
  CHOPPER:
    says: A DC link's chopper shall burn brake power that the supply does not take for at most {limit} in any 10 s.
    limit: { at_most: 0.25, unit: s }
    of: tcu
    needs: supply
    cover: [forward]
    undecided_while: chopper_burning
    monitors:
      - during: most_brake_kn > 0 and drive_sensors_sound
        measure: 10 * mean(if(chopper_burning, 1, 0), 10)
  AXLE-TORQUE:
    says: The torque in an elastic axle shall be at most {limit} of what one wheel can take from a dry rail.
    limit: { at_most: 150, unit: "%" }
    of: tcu
    needs: torsion
    cover: [speeds, directions]
    monitors:
      - during: >-
          since(speed_or_current_misread) > estimate_recovery_s
          and since(rail_poor and speed_kmh <= least_slip_kmh) > ringing_s
        measure: wheel.torque_percent
  SLIP-SPEED:
    says: >-
      Under power, a wheel whose speed is read truly and whose drive is not misled shall run at most {limit} faster than
      the train.
    limit: { at_most: 15, unit: km/h }
    of: tcu
    needs: wheels
    cover: [speeds, directions]
    proves_when: pulling
    monitors:
      - during: >-
          throttle_open and since(any_brake_applied or pipe_vented or all_wheels_lost) > brake_to_slip_s
          and since_fault_changed_s >= engine_slip_releases * engine_release_s
        offender: { axle: wheel.slipping_axle }
        measure: wheel.sensed_slip_kmh
  LOCK-FAST:
    says: Above 30 km/h, a wheel whose speed is read truly shall be locked for at most {limit}.
    limit: { at_most: 0, unit: s }
    of: both
    needs: speed
    cover: [top, directions]
    monitors:
      - during: speed_kmh > 30 and wheels_in_hand
        offender: { axle: wheel.locked_axle }
        measure: wheel.sensed_locked_s
  LOCK-SLOW:
    says: >-
      Between 5 and 30 km/h, a wheel whose speed is read truly shall be locked for at most {limit} at a time, unless a
      drive is at work whose false shaft sensor cannot yet be found, or the BCU has restarted within 3 s on a poor rail
      below 10 km/h.
    limit: { at_most: 0.4, unit: s }
    of: both
    needs: wheels
    cover: [directions]
    undecided_while: wheel.sensed_locked_s > 0
    monitors:
      - during: >-
          5 < speed_kmh <= 30 and wheels_in_hand and not (shaft_misleads and drives.misled_kn > tiny_kn)
          and since(rail_poor and fault.bcu_reset > 0 and speed_kmh < blind_restart_kmh) > slide_recovery_s
        offender: { axle: wheel.locked_axle }
        measure: wheel.sensed_locked_s
  SLIDE-SPEED:
    says: >-
      A wheel whose speed is read truly shall run more than 30 km/h slower than the train for at most {limit} at a time.
    limit: { at_most: 3, unit: s }
    of: both
    needs: speed
    cover: [top, directions]
    undecided_while: wheel.sensed_sliding_s > 0
    monitors:
      - during: speed_kmh > 30 and wheels_in_hand and not wheel_catching_up
        offender: { axle: wheel.sliding_axle }
        measure: wheel.sensed_sliding_s
  SUPPLY-SAG:
    says: >-
      On a low or high supply, the force shall be at most {limit} of the derated curve, and traction shall not be
      further below that curve than it may be above it.
    limit: { at_most: 105, unit: "%" }
    of: tcu
    needs: outside-supply
    forces: [throttle_kn, traction.force_kn]
    cover: [forward]
    monitors:
      # It is right to derate the whole curve, and it is right to derate only its power.
      - during: >-
          traction_owed_on_dry_rail and drives_sound and supply_derated and since_fault_changed_s > fault_settling_s
        measure: >-
          100 + 100 * max(mean(max(0, traction.force_kn - most_derated_kn), overshoot_mean_s),
          least_traction_kn * line.traction_share - traction.force_kn)
          / max(most_derated_kn, least_scale_share * traction.curve_kn)
      - part: braking
        forces: [brake.electric_derated_kn, brake.electric_kn]
        during: >-
          supply_derated and since_fault_changed_s > fault_settling_s and moving and most_brake_kn > 0
          and brake.electric_curve_kn > 0 and drive_sensors_sound
        measure: >-
          100 + 100 * mean(max(0, brake.electric_kn - highest(brake.electric_derated_kn, voltage_seen_s)),
          overshoot_mean_s)
          / max(brake.electric_derated_kn, least_scale_share * brake.electric_curve_kn)
  LEVITATION-GAP:
    says: The levitation gap shall widen by at most {limit} of the distance to the skids.
    limit: { at_most: 50, unit: "%" }
    of: tcu
    needs: levitation
    cover: [speeds, directions]
    monitors:
      - during: since(car_landed) > landing_recovery_s and drive_sensors_sound
        measure: 100 * max(0, levitation.widest_gap_mm - nominal_gap_mm) / (landed_gap_mm - nominal_gap_mm)
