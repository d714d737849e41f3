# How well a poor rail is used.
least_air_brake_kn:
  means: The service lever, the distributors and the emergency brake are owed at least this force.
  is: >-
    max(least_service_kn, lowest(brake.distributors_kn, valve_time_s + distributor_margin_s),
    lowest(driver.emergency, valve_time_s + emergency_margin_s) * brake.emergency_kn)
all_axles_brake:
  means: A brake is owed that can use every axle, and not only the driven ones.
  is: least_air_brake_kn > 0
braking_share:
  means: At least this share of the axles has a sound air brake.
  is: max(0, 1 - failed_brake_axles / axle_count)
asked_of_rail_kn:
  means: The levers ask the rail for this force, whether they pull or brake.
  is: >-
    if(all_axles_brake, braking_share * least_air_brake_kn, max(least_traction_kn,
    min(lowest(driver.dynamic_brake, electric_build_up_s + motor_reversal_s) * electric_possible_kn, dry_grip_kn)))
rail_peak_kn:
  means: The axles at work could get at most this force from the rail.
  needs: wheels
  otherwise: 0
  is: >-
    if(all_axles_brake, if(axle_brake_failed, min(braking_share * rail.peak_kn, rail.braked_peak_kn),
    braking_share * rail.peak_kn), rail.driven_peak_kn)
rail_force_kn:
  means: The axles at work get this force from the rail.
  needs: wheels
  otherwise: 0
  is: if(all_axles_brake, adhesion.force_kn, adhesion.driven_force_kn)
fit_for_poor_rail:
  means: Whichever of the air brake, traction and the electric brake is at work has nothing that holds it back.
  is: >-
    all_axles_brake and (emergency_applied or not air_taking_over) and not short_of_air
    or not all_axles_brake and least_traction_kn > 0 and drives_sound and supply_sound and not distributors_acting
    or not all_axles_brake and electric_applied and not near_rest
    and since(electric_brake_failed or controller_restarting or brake_sensor_failed or fault.hot_rotor > 0)
    > application_s + recovery_s
working_poor_rail_s:
  means: For this long, sound equipment has been asked for a force on a poor rail.
  is: >-
    lasted(rail_poor and asked_of_rail_kn > 0 and speed_kmh > least_slip_kmh and fit_for_poor_rail and wheels_in_hand
    and since_fault_changed_s
    > rail_change_s + if(all_axles_brake, 0, ringing_s + engine_slip_releases * engine_release_s)
    and unsensed_axles == 0 and not shaft_misleads and fault.hot_rotor == 0)
rail_use_now_percent:
  means: The force is this share of the adhesion peak or of the demand, whichever share is higher.
  is: >-
    100 * min(1, max(rail_force_kn / max(rail_peak_kn, tiny_kn),
    (traction.force_kn + unfaded_brake_kn) / max(asked_of_rail_kn, tiny_kn)))
rail_use_percent:
  means: This is the use of the rail over the long mean.
  is: mean(rail_use_now_percent, long_mean_s)
demand_near_peak:
  means: Within the long mean, the demand has been close to the adhesion peak.
  is: >-
    since((1 - near_peak_share) * rail_peak_kn < asked_of_rail_kn < (1 + near_peak_share) * rail_peak_kn) < long_mean_s
credited_rail_use_percent:
  means: This is the use of the rail over the long mean, with the credit for a demand near the peak.
  is: rail_use_percent + if(demand_near_peak, near_peak_credit, 0)
credited_short_use_percent:
  means: This is the use of the rail over the short mean, with that mean's credit.
  is: mean(rail_use_now_percent, short_mean_s) + short_mean_credit
