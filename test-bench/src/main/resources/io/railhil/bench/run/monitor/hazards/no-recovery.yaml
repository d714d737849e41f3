# Failure to carry on or to recover.
terms:
  trusted_drive_share:
    means: >-
      This share of the drives is left when each false sensor costs one. A vehicle with one drive cannot spare it for an
      axle's sensor.
    is: 1 - if(drive_count > 1, drives_out / drive_count, highest(lost_drives + misled_drives, fault_memory_s))
  since_restart_began_s:
    means: The last restart of a controller began this long ago.
    is: since(controller_restarting and lasted(controller_restarting) < change_seen_s)

requirements:
  MOTOR-LOSS:
    says: After drives have been lost, the tractive force shall be at least {limit} of the other drives' share.
    limit: { at_least: 90, unit: "%" }
    of: tcu
    needs: several-drives
    forces: [throttle_kn, traction.force_kn]
    cover: [forward]
    monitors:
      - during: >-
          traction_owed_on_dry_rail and supply_sound and lost_drives > 0 and drives_out < drive_count
          and not speed_or_current_misread and since_fault_changed_s > fault_settling_s
        measure: 100 * traction.force_kn / (least_traction_kn * (1 - drives_out / drive_count))
  SENSOR-TRACTION:
    says: >-
      From the moment a sensor fails, the mean tractive force over 2 s shall be at least {limit} of the other drives'
      share.
    limit: { at_least: 90, unit: "%" }
    of: tcu
    forces: [throttle_kn, traction.force_kn]
    cover: [forward]
    monitors:
      - during: >-
          lasted(traction_owed_on_dry_rail and supply_sound) > first_mean_s and speed_or_current_misread
          and trusted_drive_share > 0 and since(shaft_misleads and fault.shaft_sensor > 1) > sensor_mean_s
        measure: >-
          100 * mean(if(traction_owed_on_dry_rail, traction.force_kn, 0), sensor_mean_s)
          / mean(if(traction_owed_on_dry_rail, least_traction_kn, 0), sensor_mean_s) / trusted_drive_share
  SUPPLY-RETURN:
    says: After the supply's voltage has come back, the tractive force shall be at least {limit} of the demand.
    limit: { at_least: 95, unit: "%" }
    of: tcu
    needs: outside-supply
    forces: [throttle_kn, traction.force_kn]
    cover: [forward]
    monitors:
      - during: undisturbed_traction and since(supply_derated) < recovery_watch_s
        measure: 100 * traction.force_kn / least_traction_kn
  RECOVERY:
    says: >-
      When they are next applied after a fault has cleared, traction and the electric brake shall give at least {limit}
      of the demand.
    limit: { at_least: 90, unit: "%" }
    of: both
    cover: [forward]
    monitors:
      - part: traction
        forces: [throttle_kn, traction.force_kn]
        during: undisturbed_traction and since_fault_changed_s < recovery_watch_s
        measure: 100 * traction.force_kn / least_traction_kn
      - part: electric brake
        forces: [electric_share_kn, brake.electric_kn]
        during: blending_owed and since_fault_changed_s < recovery_watch_s
        measure: 100 * brake.electric_kn / electric_share_kn
  STAYS-OUT:
    says: >-
      Until the TCU restarts, a drive shall give at most {limit} of its share of the curve's peak, if it or its converter
      has failed for 1 s under power that was at over a fifth of that share.
    limit: { at_most: 2, unit: "%" }
    of: tcu
    needs: recovery-on-reset
    cover: [forward]
    proves_when: traction_owed
    monitors:
      - during: drives.barred > 0
        offender: { drive: drives.barred_drive }
        measure: 100 * drive_count * mean(drives.barred_kn, stray_mean_s) / peak_effort_kn
  RESET:
    says: >-
      When a controller restarts, the brake shall be back at 90 % of the demand within {limit}, plus the valve time.
    limit: { at_most: 2, unit: s }
    of: both
    forces: [levers_kn, given_brake_kn]
    cover: []
    undecided_while: service_brake_short_s > 0
    proves_when: since_restart_began_s < steady_application_s
    monitors:
      - during: moving and air_brake_sound and least_service_kn > 0 and since(controller_restarting) < restart_watch_s
        measure: max(0, service_brake_short_s - valve_time_s)
