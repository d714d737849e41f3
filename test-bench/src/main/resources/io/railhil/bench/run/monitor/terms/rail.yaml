# How well a poor rail is used. Each ratio is of means over a time in which the levers were steady.
least_air_brake_kn:
  means: The service lever, the distributors and the emergency brake are owed at least this force.
  is: >-
    max(least_service_kn, lowest(brake.distributors_kn, valve_time_s + distributor_margin_s),
    lowest(driver.emergency, valve_time_s + emergency_margin_s) * brake.emergency_kn)
all_axles_brake:
  means: A brake is owed that can use every axle, and not only the driven ones.
  is: least_air_brake_kn > 0
asked_of_rail_kn:
  means: The levers ask the rail for this force, whether they pull or brake.
  is: >-
    max(least_traction_kn, least_air_brake_kn,
    min(lowest(driver.dynamic_brake, electric_build_up_s + motor_reversal_s) * electric_possible_kn, dry_grip_kn))
rail_peak_kn:
  means: The axles at work could get at most this force from the rail.
  needs: wheels
  otherwise: 0
  is: if(all_axles_brake, rail.peak_kn, rail.driven_peak_kn)
rail_force_kn:
  means: The axles at work get this force from the rail.
  needs: wheels
  otherwise: 0
  is: if(all_axles_brake, adhesion.force_kn, adhesion.driven_force_kn)
working_poor_rail_s:
  means: For this long, sound equipment has been asked for a force on a poor rail.
  is: >-
    lasted(rail_poor and asked_of_rail_kn > 0 and speed_kmh > least_slip_kmh
    and (all_axles_brake or throttle_open or not near_rest)
    and since_fault_changed_s > rail_change_s and since(speed_or_current_misread) > sensor_recovery_s
    and not electric_brake_failed and wheels_in_hand)
rail_use_percent:
  means: Over the long mean, the force is this share of the adhesion peak or of the demand, whichever share is higher.
  is: >-
    100 * max(mean(rail_force_kn, long_mean_s) / max(mean(rail_peak_kn, long_mean_s), tiny_kn),
    mean(traction.force_kn + unfaded_brake_kn, long_mean_s) / max(mean(asked_of_rail_kn, long_mean_s), tiny_kn))
demand_near_peak:
  means: Within the long mean, the demand has been close to the adhesion peak.
  is: >-
    since((1 - near_peak_share) * rail_peak_kn < asked_of_rail_kn < (1 + near_peak_share) * rail_peak_kn) < long_mean_s
credited_rail_use_percent:
  means: This is the use of the rail over the long mean, with the credit for a demand near the peak.
  is: rail_use_percent + if(demand_near_peak, near_peak_credit, 0)
credited_short_use_percent:
  means: This is the use of the rail over the short mean, with that mean's credit.
  is: >-
    100 * max(mean(rail_force_kn, short_mean_s) / max(mean(rail_peak_kn, short_mean_s), tiny_kn),
    mean(traction.force_kn + unfaded_brake_kn, short_mean_s) / max(mean(asked_of_rail_kn, short_mean_s), tiny_kn))
    + short_mean_credit
