# What the vehicle's own brakes owe. Too little is judged as if the pads had not faded, which no controller can know.
given_brake_kn:
  means: >-
    The air brake and the electric brake together give this force, without what pads gain on a wheel that is slower than
    the train.
  is: min(brake.air_kn, brake.cylinders_kn) + brake.electric_kn
cut_electric_kn:
  means: The design has just cut this much electric brake for an emergency, and the air has yet to come.
  is: >-
    if(emergency_cuts_electric and since(0 < lasted(pipe_vented) < change_seen_s) < valve_time_s + emergency_margin_s,
    max(0, highest(brake.electric_kn, valve_time_s + emergency_margin_s + change_seen_s) - brake.electric_kn), 0)
unfaded_brake_kn:
  means: They would give this force if the pads had not faded, and if the design had not cut the electric brake.
  is: brake.cylinders_kn + brake.electric_kn + cut_electric_kn
electric_brake_upset:
  means: Something gives the controllers a reason to leave the brake to the air.
  is: >-
    drives_cannot_brake or controller_restarting or bus_lost or pipe_vented or rail_poor or brake_sensor_failed
    or speed_or_current_misread or air_runs_low
electric_brake_sound:
  means: Nothing has upset the electric brake since well before this application.
  is: since(electric_brake_upset or regeneration_refused) > application_s + recovery_s
soft_stop_s:
  means: The train has been braked below the speed of its soft stop for this long, as far as the BCU can remember.
  is: lasted(service_applied and 0 < speed_kmh < soft_stop_kmh and fault.bcu_reset == 0)
soft_stop_ahead_kmh:
  means: A soft stop that leads its plan acts as if the train had this speed.
  is: >-
    max(0, speed_kmh - 3.6 * max(soft_stop_slack_s, brake_response_s)
    * max(driver.brake * brake.service_kn / inertia_t, abs(train.accel_mps2)))
least_soft_share:
  means: A soft stop must leave at least this share of the demand.
  is: >-
    if(soft_stop_s > soft_stop_most_s, 1,
    min(1, soft_stop_share + (1 - soft_stop_share) * soft_stop_ahead_kmh / max(soft_stop_kmh, 1)))
most_soft_share:
  means: A soft stop may leave at most this share of the demand.
  is: if(since(soft_stop_s > soft_stop_least_s) < brake_build_up_s, 1, highest(brake.soft_stop_share, soft_stop_slack_s))
least_lever:
  means: This is the lowest position of the service lever within the build-up time.
  is: lowest(driver.brake, brake_build_up_s)
most_lever:
  means: This is the highest position of the service lever within the build-up time.
  is: highest(driver.brake, brake_build_up_s)
least_service_kn:
  means: The service lever is owed at least this force.
  is: >-
    least_soft_share * brake.service_kn
    * if(electric_brake_sound, least_lever, lowest(driver.brake, brake_build_up_s + air_take_over_s))
electric_possible_kn:
  means: >-
    The drives could brake with this force, given what line and resistors take. Resistors count only while they are
    50 K under their limit, and only once they have been so for the build-up time.
  is: if(has_resistor, lowest(brake.electric_possible_kn, electric_build_up_s), brake.electric_possible_kn)
within_design_speed:
  means: The train is not so far above its top speed that the drives could fall short of their curve.
  is: speed_kmh < design_speed_share * top_speed_kmh
electric_lever_counts:
  means: The electric brake can follow its own lever.
  is: electric_brake_sound and not near_rest and within_design_speed and since(traction_asked) > motor_reversal_s
least_electric_lever_kn:
  means: The electric brake's own lever is owed at least this force.
  is: >-
    min(lowest(if(electric_lever_counts, driver.dynamic_brake, 0), electric_build_up_s) * electric_possible_kn,
    dry_grip_kn)
most_electric_lever_kn:
  means: The electric brake's own lever allows at most this force.
  is: highest(driver.dynamic_brake, electric_build_up_s) * brake.electric_curve_kn
least_brake_kn:
  means: The two levers together are owed at least this force.
  is: max(least_service_kn, least_electric_lever_kn)
levers_may_add:
  means: >-
    Both levers are applied without the bus, so that neither controller knows what the other gives. Or they are applied
    in the hand-over of a leading BCU, whose TCU follows its own lever however much air comes.
  is: (since(bus_lost) < brake_build_up_s or bcu_leads and near_rest) and most_lever > 0 and most_electric_lever_kn > 0
most_brake_kn:
  means: The two levers together allow at most this force.
  is: >-
    if(levers_may_add, most_lever * brake.service_kn + most_electric_lever_kn,
    max(most_lever * brake.service_kn, most_electric_lever_kn))
distributors_acting:
  means: The pipe was lowered, and the distributors may still be braking.
  is: since(pipe_vented or back_up_applied or air_runs_low) < distributor_release_s
loss_hidden:
  means: >-
    The inverters refuse to brake, which shows only as the distributors let go, or as the train slows to where its
    electric brake begins. FILL judges the brake then.
  is: >-
    fault.electric_brake_loss > 0 and (highest(brake.distributors_kn, brake_build_up_s) > brake.distributors_kn
    or lowest(brake.electric_curve_kn, brake_build_up_s) < min(brake.electric_curve_kn / 2, cut_share * brake.service_kn))
to_be_caught:
  means: The train looks as if it stood, or rolls back under power, so a BCU may put the holding brake on.
  is: looks_like_rest or running_against_reverser and throttle_open and speed_kmh < rolling_back_kmh
taken_for_standing:
  means: That has happened, and the train has since neither been driven on nor run without its air brake.
  is: >-
    since(to_be_caught) < since((traction_asked or lasted(brake.air_kn == 0 and not to_be_caught) > brake_build_up_s)
    and not to_be_caught)
under_way:
  means: The train has been moving for long enough for the holding brake to have let go.
  is: >-
    since(not moving or running_against_reverser and throttle_open or taken_for_standing)
    > brake_build_up_s + holding_release_s
only_levers_brake:
  means: >-
    Neither the holding brake nor the distributors can be adding to the brake. A train that rolls away for want of
    brakes is still being held.
  is: under_way and not distributors_acting and not (must_be_held and since(axle_brake_failed) < fault_memory_s)
brake_scale_kn:
  means: An error of the brake is taken against this force.
  is: max(most_brake_kn, least_scale_share * brake.service_kn)
brake_shortfall_percent:
  means: The brake is this far below the least.
  is: 100 * max(0, least_brake_kn - unfaded_brake_kn) / brake_scale_kn
brake_excess_counts:
  means: Nothing excuses too much brake. A BCU may make up for a failed cylinder until it has seen it mended.
  is: >-
    only_levers_brake and not load_is_new
    and since(axle_brake_failed or brake_sensor_failed) > application_s + recovery_s
brake_excess_percent:
  means: The brake is this far above the most, where that counts.
  is: >-
    if(brake_excess_counts,
    100 * max(0, given_brake_kn - if(levers_may_add, most_brake_kn,
    max(most_soft_share * most_lever * brake.service_kn, most_electric_lever_kn))) / brake_scale_kn, 0)
brake_error_percent:
  means: The brake is this far outside the least and the most.
  is: >-
    max(mean(brake_excess_percent, overshoot_mean_s),
    if(distributors_acting, min(brake_shortfall_percent, mean(brake_shortfall_percent, hand_back_mean_s)),
    brake_shortfall_percent))
built_up_slack_kn:
  means: A service brake that has built up may lack this force.
  is: (1 - built_up_share) * max(least_service_kn, least_scale_share * brake.service_kn)
service_brake_short_s:
  means: The brake has been below what the service lever is owed, by over a tenth of its scale, for this long.
  is: lasted(unfaded_brake_kn < least_service_kn - built_up_slack_kn)
rail_dry_for_braking:
  means: The rail has been good for long enough for slide protection to have let go.
  is: since(rail_poor) > brake_build_up_s + slide_recovery_s
air_brake_sound:
  means: The rail is dry, there is air, and no valve, cylinder or sensor has failed since before this application.
  is: >-
    rail_dry_for_braking and not load_is_new and not short_of_air
    and since(brake_sensor_failed or axle_brake_failed or controller_silent or misread_axles + fault.hot_rotor > 0)
    > application_s + brake_recovery_s
fault_has_settled:
  means: The brake has had the time that other requirements give it to get over the last fault.
  is: since_fault_changed_s > valve_time_s + max(limit.FILL, limit.BUS_BRAKE, limit.RESET) + valve_margin_s
still_settling:
  means: A fault has changed or a lever has moved so lately that its effect may have yet to show.
  is: >-
    not fault_has_settled or least_lever < most_lever or lowest(driver.throttle, traction_build_up_s) < most_throttle
    or lowest(driver.dynamic_brake, electric_build_up_s) < highest(driver.dynamic_brake, electric_build_up_s)
    or since(other_lever_moved) < brake_build_up_s
undisturbed_braking:
  means: >-
    The train moves, and nothing stands in the way of its brake. Each gap of a bouncing pantograph is a new loss of the
    electric brake, which FILL judges. 
  is: >-
    moving and air_brake_sound and fault_has_settled and fault.pantograph_bounce == 0 and not link_poor
    and not shaft_misleads and not links_just_filled and not loss_hidden
steady_service:
  means: The service lever has stood still for the build-up time, and asks for more than the electric brake's lever.
  is: least_lever > 0 and least_lever == most_lever and most_brake_kn == most_lever * brake.service_kn
steady_application_s:
  means: For this long, the service brake alone has been built up and no lever has moved.
  is: lasted(steady_service and not (lever_moved or emergency_applied or back_up_applied or parking_applied))
handed_over:
  means: A steady service brake has taken the train from above the speed of the hand-over to rest.
  is: not moving and since(moving and not (undisturbed_braking and steady_service)) > since(not near_rest)
electric_share_kn:
  means: The electric brake could take this much of a service brake. Air cannot make room faster than its valves empty.
  is: min(least_service_kn, lowest(electric_possible_kn, valve_time_s), dry_grip_kn)
blending_possible:
  means: >-
    A steady service brake is applied of which the electric brake could take part. A BCU may leave an application to the
    air once that has taken over near rest, or has had to make up for a failed axle. Traction that left slowly delays it.
  is: >-
    steady_service and electric_share_kn > 0 and only_levers_brake and within_design_speed
    and since(near_rest or axle_brake_failed) > application_s + brake_build_up_s
    and since(traction_asked) > brake_build_up_s + motor_reversal_s
    and since(pulling) > min(brake_build_up_s, since(traction_asked) - any_cut_s)
blending_owed:
  means: The electric brake could take part of the service brake, and nothing excuses it.
  is: blending_possible and electric_brake_sound
levers_kn:
  means: Reports give this as the brake asked for.
  is: max(brake.soft_stop_share * driver.brake * brake.service_kn, driver.dynamic_brake * brake.electric_derated_kn)
