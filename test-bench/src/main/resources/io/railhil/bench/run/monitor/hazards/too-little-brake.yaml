# Too little brake.
terms:
  service_judged:
    means: The service lever is applied, and nothing stands in the way of the brake.
    is: undisturbed_braking and most_lever > 0
  least_pipe_lever:
    means: The pipe must be lowered for at least this position of the service lever.
    is: lowest(driver.brake, brake_build_up_s + distributor_margin_s)
  most_pipe_lever:
    means: The pipe may be lowered for at most this position of the service lever.
    is: highest(if(service_applied, max(driver.brake, first_pipe_step), 0), brake_build_up_s + pipe_release_s)
  pipe_lever:
    means: The pipe is lowered as for this position. It is full at 5 bar, and a full service brake lowers it by 1.5 bar.
    is: (5 - brake.pipe_bar) / 1.5
  distributors_kn:
    means: The distributors have called for at least this force for long enough.
    is: lowest(brake.distributors_kn, valve_time_s + distributor_margin_s)
  undisturbed_emergency:
    means: The emergency brake is applied, and no valve, sensor or controller has failed since before that.
    is: >-
      emergency_applied and not load_is_new
      and since(controller_silent or short_of_air or axle_brake_failed or misread_axles > 0) > emergency_s
  emergency_given_kn:
    means: This counts towards the emergency brake. An electric brake that is kept comes on top, and makes up for no air.
    is: if(emergency_keeps_electric and emergency_applied, brake.cylinders_kn, unfaded_brake_kn)
  bridging_s:
    means: In an emergency, the electric brake has given way to the air this long after the valve time.
    is: >-
      if(since(brake_sensor_failed or most_electric_lever_kn > 0 or link_poor or not drive_sensors_sound) < emergency_s,
      electric_bridge_s, emergency_margin_s)
  electric_brake_to_keep:
    means: The design keeps the electric brake in an emergency, and nothing has upset it since well before this one.
    is: >-
      emergency_keeps_electric and undisturbed_emergency and not near_rest and within_design_speed
      and since(electric_brake_failed or controller_restarting or bus_lost or rail_poor or brake_sensor_failed
      or speed_or_current_misread or air_runs_low or link_poor) > emergency_s + recovery_s
  kept_electric_kn:
    means: >-
      So much of the electric brake that the emergency found is owed, as far as a dry rail has room for it beside the air.
    is: >-
      min(brake.electric_kn - change(brake.electric_kn, emergency_applied), min(electric_possible_kn,
      kept_grip_share * min(dry_grip_kn, nominal_grip_kn) - driven_brake_share * brake.emergency_kn))
  emergency_from_kmh:
    means: The emergency brake was applied at this speed.
    is: speed_kmh - change(speed_kmh, emergency_applied)
  emergency_run_m:
    means: The train has run this far forward since the emergency brake was applied.
    is: change(train.position_m, emergency_applied)
  emergency_downhill_kn:
    means: The gradient pulls the train onward with this force, once it has run a centimetre in either direction.
    is: -gradient_kn * min(1, max(-1, 100 * emergency_run_m))
  emergency_mps2:
    means: The emergency pressure gives this mean deceleration over the stop, given how the pads depend on speed.
    is: >-
      brake.emergency_kn * (1 - pad_loss_per_kmh * emergency_from_kmh * 2 / 3) / (1 - pad_loss_per_kmh * speed_kmh)
      / inertia_t
  response_m:
    means: The train runs this far in the cylinders' dead time and lag.
    is: emergency_from_kmh / 3.6 * brake_response_s
  stop_j_per_kg:
    means: The wheels must take this energy from each kilogram. It is v²/2, less what a track brake has taken.
    is: >-
      emergency_from_kmh * emergency_from_kmh / (2 * 3.6 * 3.6) - change(brake.track_kj, emergency_applied) / inertia_t
  fade_lengthens_stop:
    means: The pads have faded, and on a poor rail they have done so until they give less than that rail could take.
    is: >-
      brake.air_kn < unfaded_share * brake.cylinders_kn
      and (not rail_poor or brake.emergency_kn * brake.air_kn < rail_peak_kn * brake.cylinders_kn)
  stop_can_be_calculated:
    means: The vehicle alone makes an emergency stop from coasting, and no fade and no change of a fault upsets it.
    is: >-
      undisturbed_emergency and emergency_from_kmh > least_stop_kmh and not hauling
      and since_fault_changed_s > emergency_s and since(pulling or load_changed) > emergency_s
      and since(fade_lengthens_stop) > emergency_s
  misread_pressure_kn:
    means: >-
      A pressure sensor has just failed. A TCU that trims may leave room for its axle's whole brake until air can come.
    is: >-
      if(not bcu_leads
      and since(fault.pressure_sensor > lowest(fault.pressure_sensor, change_seen_s)) < valve_time_s + valve_margin_s,
      min(brake.service_kn / axle_count, highest(brake.electric_kn, sensor_mean_s) - brake.electric_kn), 0)
  service_given_percent:
    means: Over the mean, the brake gives this share of what the service lever is owed.
    is: >-
      100 - 100 * mean(max(0, least_service_kn - unfaded_brake_kn - misread_pressure_kn), sensor_mean_s)
      / max(least_scale_share * brake.service_kn, highest(least_service_kn, sensor_mean_s))
  only_sensors_upset:
    means: The service brake is owed on a dry rail, and within the mean nothing but a sensor has stood in its way.
    is: >-
      moving and rail_dry_for_braking and least_service_kn > 0
      and since(air_taking_over or loss_hidden or axle_brake_failed or short_of_air) > sensor_mean_s
      and since(controller_silent) > sensor_mean_s + brake_build_up_s
  first_lever:
    means: This is the lowest position, other than 0, of the service lever within the build-up time.
    is: 1 - highest(if(service_applied, 1 - driver.brake, 0), brake_build_up_s)
  trusted_brake_share:
    means: This share of the brake is left without the axles and the drives that are misread.
    is: 1 - misread_axles / axle_count - fault.hot_rotor / drive_count
  failed_share:
    means: The brake of this share of the axles has lately been in doubt.
    is: highest(failed_brake_axles, fault_memory_s) / axle_count
  emergency_on_each_axle:
    means: Every axle without a fault of its own has had the time to reach its emergency pressure.
    is: >-
      rail_dry_for_braking and not load_is_new and emergency_s > valve_time_s + each_axle_margin_s
      and since(controller_silent or short_of_air or misread_axles > 0) > emergency_s
      and since(failed_brake_axles < highest(failed_brake_axles, change_seen_s)) > valve_time_s + each_axle_margin_s
  air_brake_short:
    means: The brake is below 90 % of what the levers and the distributors are owed by the sound axles and rotors.
    is: >-
      emergency_given_kn < built_up_share * (braking_share * least_air_brake_kn
      - if(pipe_vented, 0, fault.hot_rotor / drive_count * min(electric_possible_kn, least_service_kn)))
  electric_lever_uses_rail:
    means: The electric brake's own lever takes over half of what a poor rail gives its axles, which leaves air no room.
    needs: wheels
    otherwise: false
    is: electric_applied and rail_poor and not pipe_vented and 2 * brake.electric_kn > rail.driven_peak_kn
  brake_off_by_a_tenth:
    means: The brake is more than 10 % outside the least and the most.
    is: brake_error_percent > 10
  lost_while_blending:
    means: The electric brake was taking part in a steady service brake when it was lost, and no lever has moved since.
    is: >-
      0 < lasted(electric_brake_failed) < steady_application_s
      and since(brake.electric_kn > cut_share * least_service_kn) < lasted(electric_brake_failed) + change_seen_s

requirements:
  BRAKE:
    says: Once it has built up, the service brake shall be within {limit} of the demand.
    limit: { at_most: 5, unit: "%" }
    of: both
    forces: [levers_kn, given_brake_kn]
    cover: [speeds, directions, demands]
    monitors:
      - { during: service_judged and not near_rest and not load_is_weighed, measure: brake_error_percent }
      - part: too much beside a failed axle
        proves_when: never
        during: >-
          only_levers_brake and most_lever > 0 and failed_share > 0 and not load_is_new and drive_sensors_sound
          and since(fault.load_sensor > 0) > application_s + weighing_s and since_fault_changed_s > fault_settling_s
        measure: >-
          100 * mean(max(0, given_brake_kn - most_brake_kn - failed_share * brake.emergency_kn), overshoot_mean_s)
          / brake_scale_kn
  BRAKE-RESPONSE:
    says: >-
      The service brake shall reach a tenth of the demand within {limit} of its lever, plus the cylinders' dead time and
      lag, plus 0.3 s where nothing takes the electric brake's power.
    limit: { at_most: 0.7, unit: s }
    of: both
    forces: [levers_kn, given_brake_kn]
    cover: [speeds, directions, demands]
    undecided_while: service_applied
    monitors:
      - during: >-
          undisturbed_braking and service_applied and lasted(service_applied) < brake_build_up_s + limit.BRAKE_RESPONSE
          and (brake_power_has_no_sink or not electric_brake_failed)
          and unfaded_brake_kn < cut_share * first_lever * brake.service_kn
        measure: max(0, lasted(service_applied) - brake_response_s - if(brake_power_has_no_sink, chopper_s, 0))
        finished_when: >-
          undisturbed_braking and service_applied and driver.brake >= most_lever and not distributors_acting
          and unfaded_brake_kn >= cut_share * driver.brake * brake.service_kn
  HAULED-BRAKE:
    says: The pipe that brakes hauled cars shall follow the service lever to within {limit} of a full service reduction.
    limit: { at_most: 10, unit: "%" }
    of: bcu
    needs: wheels
    cover: [speeds, directions, demands]
    monitors:
      - proves_when: least_pipe_lever > 0
        during: hauling and (only_levers_brake or least_pipe_lever > 0)
        measure: 100 * max(0, least_pipe_lever - pipe_lever, if(only_levers_brake, pipe_lever - most_pipe_lever, 0))
  BACK-UP-BRAKE:
    says: >-
      When the back-up handle is applied or the pipe is vented, the air brake shall give at least {limit} of what the
      distributors call for.
    limit: { at_least: 90, unit: "%" }
    of: bcu
    forces: [brake.distributors_kn, brake.air_kn]
    cover: [directions]
    monitors:
      - during: >-
          (back_up_applied or pipe_vented) and rail_dry_for_braking and misread_axles == 0
          and since(axle_brake_failed) > valve_time_s + valve_margin_s
          and distributors_kn > cut_share * brake.service_kn
        measure: 100 * brake.cylinders_kn / distributors_kn
  DYNAMIC-BRAKE:
    says: Once it has built up, the electric brake shall be within {limit} of what its own lever calls for.
    limit: { at_most: 5, unit: "%" }
    of: tcu
    needs: electric-brake
    forces: [levers_kn, given_brake_kn]
    cover: [speeds, directions, demands]
    proves_when: least_electric_lever_kn > 0
    monitors:
      - { during: undisturbed_braking and most_lever == 0 and most_brake_kn > 0, measure: brake_error_percent }
  HAND-OVER:
    says: While air takes over from the electric brake near rest, the brake shall stay within {limit} of the demand.
    limit: { at_most: 5, unit: "%" }
    of: both
    needs: electric-brake
    forces: [levers_kn, given_brake_kn]
    cover: [creeping, directions]
    undecided_while: moving
    monitors:
      - { during: service_judged and near_rest, measure: brake_error_percent, finished_when: handed_over }
  FILL:
    says: >-
      When the electric brake is lost, the brake shall be back at 90 % of the demand within {limit}, plus the valve
      time, plus 0.3 s if the cause is a supply that takes no power back.
    limit: { at_most: 0.7, unit: s }
    of: bcu
    needs: electric-brake
    forces: [levers_kn, given_brake_kn]
    cover: [directions]
    undecided_while: service_brake_short_s > 0
    proves_when: lost_while_blending
    monitors:
      - during: >-
          moving and air_brake_sound and least_service_kn > 0 and since(electric_brake_failed) < loss_watch_s
          and since(controller_restarting) > restart_watch_s
        measure: max(0, service_brake_short_s - valve_time_s - if(regeneration_refused, chopper_s, 0))
      - part: beside a failed sensor
        proves_when: never
        during: >-
          moving and rail_dry_for_braking and least_service_kn > 0 and since(air_taking_over) <= sensor_mean_s
          and (brake_sensor_failed or trusted_brake_share < 1)
          and since(axle_brake_failed or short_of_air or controller_silent) > application_s
        measure: >-
          max(0, lasted(unfaded_brake_kn < built_up_share * trusted_brake_share * least_service_kn)
          - valve_time_s - sensor_mean_s)
  BRAKE-FAULT:
    says: >-
      When a valve or a cylinder has failed, the service brake shall give at least {limit} of the other axles' share of
      the demand.
    limit: { at_least: 90, unit: "%" }
    of: bcu
    forces: [levers_kn, given_brake_kn]
    cover: [forward]
    monitors:
      - during: >-
          moving and rail_dry_for_braking and axle_brake_failed and least_service_kn * brake.working_kn > 0
          and not short_of_air and since_fault_changed_s > valve_time_s + fault_settling_s and not links_just_filled
          and since(controller_silent) > brake_build_up_s
        measure: 100 * unfaded_brake_kn / max(tiny_kn, least_service_kn * brake.working_kn / brake.service_kn)
  EMERGENCY-BRAKE:
    says: >-
      The emergency brake shall be within {limit} of the force that the vehicle's emergency pressure gives, on each
      sound axle and on the whole, and the electric brake shall give way, be cut or be kept as the vehicle's design says.
    limit: { at_most: 10, unit: "%" }
    of: both
    forces: [brake.emergency_kn, given_brake_kn]
    cover: [rest, creeping, speeds, directions]
    monitors:
      - during: undisturbed_emergency and rail_dry_for_braking and emergency_s > valve_time_s + emergency_margin_s
        measure: >-
          100 * max(0, brake.emergency_kn - emergency_given_kn, brake.air_kn - brake.emergency_kn) / brake.emergency_kn
      - part: each axle
        forces: [brake.emergency_kn, brake.cylinders_kn]
        offender: { axle: brake.weakest_axle }
        during: emergency_on_each_axle
        measure: max(0, 100 - brake.weakest_axle_percent)
      - part: less a misread axle
        proves_when: never
        during: >-
          rail_dry_for_braking and not load_is_new and emergency_s > valve_time_s + each_axle_margin_s
          and since(controller_silent or short_of_air) > emergency_s
          and since_fault_changed_s > valve_time_s + sensor_mean_s and 0 < misread_axles
        measure: 100 * max(0, braking_share - misread_axles / axle_count - emergency_given_kn / brake.emergency_kn)
      - part: too much on an axle
        offender: { axle: brake.strongest_axle }
        proves_when: never
        during: emergency_on_each_axle
        measure: max(0, brake.strongest_axle_percent - 100)
      - part: with the electric brake
        proves_when: never
        during: >-
          undisturbed_emergency and emergency_s > valve_time_s + bridging_s and not drives_jolting
          and lost_drives == lowest(lost_drives, change_seen_s)
        measure: >-
          100 * max(0, (given_brake_kn - if(emergency_keeps_electric, brake.electric_curve_kn, 0)) / brake.emergency_kn - 1)
      - part: where the electric brake is cut
        proves_when: never
        during: emergency_cuts_electric and emergency_s > electric_cut_s and drive_sensors_sound and not drives_jolting
        measure: 100 * brake.electric_kn / brake.emergency_kn
      - part: where the electric brake is kept
        proves_when: never
        during: electric_brake_to_keep
        forces: [kept_electric_kn, brake.electric_kn]
        measure: 100 * max(0, kept_electric_kn - brake.electric_kn) / max(kept_electric_kn, noise_share * brake.emergency_kn)
  EMERGENCY-DISTANCE:
    says: An emergency stop on dry rail shall take at most {limit} of the calculated distance.
    limit: { at_most: 110, unit: "%" }
    of: bcu
    forces: [brake.emergency_kn, given_brake_kn]
    cover: [rest, directions]
    undecided_while: speed_kmh > 0
    monitors:
      - proves_when: speed_kmh == 0
        during: stop_can_be_calculated and since(rail_poor) > emergency_s
        measure: >-
          100 * abs(emergency_run_m)
          / (response_m + stop_j_per_kg / (emergency_mps2 - emergency_downhill_kn / inertia_t))
  LOAD:
    says: >-
      With more or less than the nominal mass, the service brake shall be within {limit} of the demand for that mass.
    limit: { at_most: 5, unit: "%" }
    of: bcu
    needs: weighing
    forces: [levers_kn, given_brake_kn]
    cover: [directions]
    monitors:
      - { during: service_judged and not near_rest and load_is_weighed, measure: brake_error_percent }
  SLIDE-ADHESION:
    says: >-
      On a slippery rail, the brake shall give at least {limit} of the lesser of the adhesion peak and the demand, as a
      mean over 7 s that is credited with 10 points near the peak, and as a mean over 2.5 s that is credited with 25.
    limit: { at_least: 85, unit: "%" }
    of: both
    needs: wheels
    forces: [asked_of_rail_kn, given_brake_kn]
    cover: [directions]
    monitors:
      - during: working_poor_rail_s > long_mean_s and any_brake_applied and not on_own_rail
        measure: credited_rail_use_percent
      - part: over a short time
        proves_when: never
        during: working_poor_rail_s > short_mean_s and any_brake_applied and not on_own_rail
        measure: credited_short_use_percent
  SLIDE-DISTANCE:
    says: >-
      An emergency stop on a slippery rail from up to 60 km/h shall take at most {limit} of the distance that is
      calculated for that rail's adhesion.
    limit: { at_most: 125, unit: "%" }
    of: bcu
    needs: wheels
    cover: [rest]
    undecided_while: speed_kmh > 0
    monitors:
      - during: stop_can_be_calculated and rail_poor and not on_own_rail and emergency_from_kmh <= 60
        proves_when: speed_kmh == 0
        measure: >-
          100 * abs(emergency_run_m) / (response_m + stop_j_per_kg
          / (min(emergency_mps2, 9.81 * rail.friction * soap_adhesion / soap_friction)
          - emergency_downhill_kn / mass_t))
  VENTING:
    says: >-
      An axle's brake shall not be kept off for longer than {limit} unless the electric brake's own lever uses the rail,
      and on a good rail a wrongly read speed shall not keep the whole brake below 90 % of the demand for longer than
      that, plus the valve time and 1 s.
    limit: { at_most: 10, unit: s }
    of: bcu
    needs: wheels
    cover: [forward]
    undecided_while: wheel.released_s > 0
    monitors:
      - offender: { axle: wheel.released_axle }
        during: any_brake_applied and moving
        measure: min(wheel.released_s, since(electric_lever_uses_rail))
      - part: by any means
        undecided_while: air_brake_short
        during: moving and rail_dry_for_braking and misread_axles > 0 and least_air_brake_kn > 0
        measure: >-
          max(0, lasted(air_brake_short and not rail_poor) - valve_time_s - fault_settling_s)
  SENSOR-BRAKE:
    says: >-
      From the moment a sensor fails, the mean service brake over 2 s shall be at least {limit} of the demand, less the
      share of an axle or a drive that is misread, and less what the electric brake leaves for a false pressure until air
      can come.
    limit: { at_least: 90, unit: "%" }
    of: both
    forces: [levers_kn, given_brake_kn]
    cover: [forward]
    monitors:
      - during: only_sensors_upset and brake_sensor_failed and misread_axles + fault.hot_rotor == 0
        measure: service_given_percent
      - part: less a doubtful axle or drive
        during: only_sensors_upset and misread_axles + fault.hot_rotor > 0 and trusted_brake_share > 0
        measure: service_given_percent / trusted_brake_share
  BUS-BRAKE:
    says: >-
      When the bus between the controllers fails, the brake shall be back within 10 % of the demand in {limit},
      plus the valve time.
    limit: { at_most: 0.7, unit: s }
    of: bcu
    forces: [levers_kn, given_brake_kn]
    cover: [forward]
    undecided_while: brake_off_by_a_tenth
    proves_when: lasted(bus_lost) < steady_application_s
    monitors:
      - during: moving and air_brake_sound and bus_lost and least_service_kn > 0
        measure: max(0, lasted(brake_off_by_a_tenth) - valve_time_s)
  LOST-FRAMES:
    says: >-
      While frames are lost, late, repeated or out of order, brake and traction shall be within {limit} of the demand.
    limit: { at_most: 10, unit: "%" }
    of: both
    forces: [levers_kn, given_brake_kn]
    cover: [forward]
    monitors:
      - during: >-
          moving and air_brake_sound and link_poor and most_brake_kn > 0 and not near_rest and not air_taking_over
          and since(drive_faults < highest(drive_faults, change_seen_s)) > fault_settling_s
        measure: brake_error_percent
      - part: traction
        forces: [throttle_kn, traction.force_kn]
        during: traction_owed_on_dry_rail and drives_sound and supply_sound and link_poor
        measure: traction_error_percent
