# The scenario's faults, by what they disturb. The signal of a fault that a vehicle cannot have is 0.
rail_poor:
  means: The rail under any axle is not a dry one.
  needs: wheels
  otherwise: false
  is: rail.peak_kn > 0
on_own_rail:
  means: The poor rail has parameters of its own, and is not one of the named conditions.
  needs: wheels
  otherwise: false
  is: rail.own > 0
poor_friction:
  means: This is the friction of a poor rail, and 0 on a dry one.
  needs: wheels
  otherwise: 0
  is: if(rail_poor, rail.friction, 0)
since_fault_changed_s:
  means: No fault has begun or ended for this long, and the rail has not changed.
  is: >-
    since(highest(fault.changes + poor_friction, change_seen_s) > lowest(fault.changes + poor_friction, change_seen_s))
controller_silent:
  means: A controller's commands do not reach the plant.
  is: fault.link_outage + fault.tcu_frozen + fault.bcu_frozen + fault.bcu_loss > 0
controller_restarting:
  means: A controller is being restarted.
  is: fault.tcu_reset + fault.bcu_reset > 0
bus_lost:
  means: The two controllers do not hear each other.
  is: fault.bus_outage > 0
link_poor:
  means: Frames are late, lost, repeated or out of order.
  is: >-
    fault.link_delay + fault.link_jitter + fault.link_loss + fault.link_duplication + fault.link_reordering
    + fault.bus_delay > 0
pipe_burst:
  means: The brake pipe has burst.
  is: fault.pipe_rupture > 0
pipe_vented:
  means: The brake pipe is empty, or is about to be.
  is: emergency_applied or controller_silent or train.safe_state > 0 or pipe_burst
air_leaking:
  means: The main reservoir loses air, by itself or through a cylinder or the pipe.
  is: fault.air_leak + fault.cylinder_leak + fault.pipe_rupture > 0
air_runs_low:
  means: A leak or a failed compressor has lowered the main reservoir, which has not yet made that up.
  is: >-
    brake.reservoir_bar < low_air_bar and since(air_leaking or fault.compressor_failure > 0)
    < min(leak_memory_s, lasted(brake.reservoir_bar < low_air_bar) + recovery_watch_s)
short_of_air:
  means: The cylinders may lack air. Without a leak, they do so only once the reservoir cannot fill the pipe.
  is: air_runs_low and (since(fault.air_leak > 0) < leak_memory_s or brake.reservoir_bar < no_air_bar)
supply_cut:
  means: The supply gives no power, or gives it with gaps.
  is: fault.pantograph_bounce + fault.flat_battery + fault.generator_loss > 0
supply_derated:
  means: The supply's voltage is too low or too high for the full power.
  is: fault.line_sag + fault.over_voltage > 0
regeneration_refused:
  means: The supply takes no power back.
  is: fault.no_regeneration > 0
car_landed:
  means: A maglev's car stands on its skids.
  needs: levitation
  otherwise: false
  is: fault.levitation_loss + driver.land > 0
lost_drives:
  means: This many drives cannot work, or may be kept out until the TCU restarts.
  is: drive_count - drives.owed
misled_drives:
  means: This many drives have a false sensor, or a rotor that is hotter than their control assumes.
  is: fault.shaft_sensor + fault.current_sensor + fault.hot_rotor
drive_faults:
  means: This many things are wrong with the drives, their sensors and their supply.
  is: >-
    misled_drives + fault.converter_loss + fault.motor_loss + fault.engine_loss + fault.over_temperature
    + fault.motor_short + if(supply_cut, 1, 0)
misled_kn:
  means: The drives that are misled, or lately were, may give this much that nobody asked for.
  is: misled_overload * peak_effort_kn * highest(misled_drives, estimate_recovery_s + stray_mean_s) / drive_count
short_is_new:
  means: A shorted motor carries a current, and the TCU has yet to have its time to see that and to cut it off.
  is: >-
    drives.shorted_percent > 0 and since(fault.motor_short > lowest(fault.motor_short, change_seen_s) or not moving
    or fault.tcu_reset > 0 or controller_silent) < limit.MOTOR_SHORT
drives_jolting:
  means: >-
    A drive, its sensor or its supply has failed so lately that its force has yet to settle, or a TCU that has restarted
    has yet to find a false sensor again, or the flux that one left behind, or a shorted motor has yet to be cut off.
  is: >-
    since(drive_faults > lowest(drive_faults, change_seen_s) or short_is_new
    or since(misled_drives > 0) < flux_decay_s and fault.tcu_reset > 0) <= fault_settling_s
drive_failing:
  means: A drive or its supply is just failing, and its currents are out of anyone's control.
  is: since(drive_faults > lowest(drive_faults, change_seen_s) or short_is_new) < overload_mean_s
flux_trickle_percent:
  means: >-
    This share of the full force may come from the flux of a drive that is being stopped or taken back, or
    that a silent controller left behind, or from motors in parallel that work against each other over a worn wheel.
  is: >-
    if(since(drive_faults + fault.electric_brake_loss + fault.tcu_reset > 0 or controller_silent
    or motors_in_parallel and fault.wheel_diameter > 0 and speed_kmh > 0) < flux_decay_s,
    100 * trickle_share, 0)
drive_returning:
  means: A drive was mended so lately that the TCU may be trying it out beside the others.
  is: since(drive_faults < highest(drive_faults, change_seen_s)) < recovery_s + engine_release_s
shaft_misleads:
  means: A shaft's sensor is false, and the train is too slow for that to be found, or just was.
  is: since(fault.shaft_sensor > 0 and speed_kmh < false_shaft_kmh) <= fault_settling_s
misread_axles:
  means: This many axles give a false speed.
  is: fault.speed_sensor + fault.wheel_diameter
doubtful_drives:
  means: At most this many drives are lost, misled, or on an axle that is misread.
  is: lost_drives + misled_drives + misread_axles
speed_or_current_misread:
  means: An axle or a drive misleads the controllers.
  is: misread_axles + misled_drives > 0
brake_sensor_failed:
  means: A cylinder's pressure or a car's load is read wrongly.
  is: fault.pressure_sensor + fault.load_sensor > 0
failed_brake_axles:
  means: At most this many axles have an air brake that cannot give what it is told to, or whose pressure is misread.
  is: >-
    fault.stuck_valve + fault.cylinder_leak + fault.pressure_sensor + fault.isolated_bogie * bogie_axles
axle_brake_failed:
  means: An axle's air brake cannot give what it is told to.
  is: fault.stuck_valve + fault.cylinder_leak + fault.isolated_bogie > 0
drives_cannot_brake:
  means: At least one drive cannot give its electric brake, whether or not the supply takes power.
  is: >-
    lost_drives + fault.shaft_sensor + fault.current_sensor + fault.electric_brake_loss + fault.hot_resistor > 0
    or brake_power_has_no_sink or supply_cut or supply_derated
electric_brake_failed:
  means: The electric brake is short for any cause outside the controllers.
  is: drives_cannot_brake or regeneration_refused
electric_brake_faults:
  means: This many things that each can take the electric brake away are acting.
  is: >-
    drive_faults - fault.hot_rotor + fault.electric_brake_loss + fault.hot_resistor + fault.no_regeneration
    + fault.bus_outage + fault.tcu_reset + fault.bcu_reset + if(supply_derated, 1, 0)
braking_into_links:
  means: The electric brake works although nothing takes its power, which it can until the DC links are full.
  is: >-
    (brake_power_has_no_sink
    or regeneration_refused and not has_resistor and min(lasted(regeneration_refused), application_s) < link_filling_s)
    and highest(brake.electric_kn, overshoot_mean_s) > noise_share * brake.service_kn
links_just_filled:
  means: That brake has ended so lately that the air may still be taking over.
  is: >-
    since(braking_into_links and brake.electric_kn < built_up_share * highest(brake.electric_kn, overshoot_mean_s))
    < valve_time_s + limit.FILL + valve_margin_s
air_taking_over:
  means: The electric brake was taken away so lately that FILL, BUS-BRAKE or RESET judges the brake.
  is: >-
    since(electric_brake_faults > lowest(electric_brake_faults, change_seen_s) or fault.pantograph_bounce > 0)
    < valve_time_s + max(limit.FILL, limit.BUS_BRAKE, limit.RESET) + valve_margin_s or links_just_filled
largest_slip_kmh:
  means: This is the size of the largest slip or slide.
  needs: wheels
  otherwise: 0
  is: wheel.slip_kmh
spinning_down_hill:
  means: The train slowly rolls back while its wheels spin forward, on a rail that cannot give what the gradient takes.
  needs: wheels
  otherwise: false
  is: >-
    rail_poor and throttle_open and not levers_forbid_traction and -rolling_back_kmh <= onward_kmh < -turning_kmh
    and rail.driven_peak_kn < gradient_kn * driver.direction and highest(largest_slip_kmh, fault_settling_s) > speed_kmh
wheels_unprotected:
  means: >-
    The rail is poor, and slide protection can do nothing. A controller is silent, the parking brake acts, or wheels
    that spin forward hide a train that rolls back.
  is: rail_poor and (controller_silent or parking_applied or fault.dragging_parking_brake > 0 or spinning_down_hill)
all_wheels_lost:
  means: Every wheel with a sound sensor fell far behind for want of protection, so that none has shown the speed since.
  needs: wheels
  otherwise: false
  is: wheel.all_lost_s > 0 and since(wheels_unprotected) < min(wheel.all_lost_s + slide_recovery_s, fault_memory_s)
wheels_left_sliding:
  means: >-
    That has happened, and a wheel has yet to come back. No brake may be kept off for as long as that can take, so this
    can last as long as the brake, for up to a minute.
  needs: wheels
  otherwise: false
  is: >-
    all_wheels_lost or since(all_wheels_lost) < min(max(wheel.sliding_s, lasted(2 * wheel.slip_kmh > speed_kmh)),
    max(lasted(any_brake_applied), spin_up_s), fault_memory_s)
longest_lock_s:
  means: A wheel has not turned for this long, though the train moves.
  needs: wheels
  otherwise: 0
  is: wheel.locked_s
wheels_recovered:
  means: The wheels have had time to show the train's speed again after a spell without protection.
  is: >-
    since(wheels_unprotected or wheels_left_sliding) > spin_up_s
    and since(wheels_left_sliding) > min(longest_lock_s, fault_memory_s)
wheels_in_hand:
  means: Slide protection can work, and the wheels have had time to recover from a spell in which it could not.
  is: not controller_silent and wheels_recovered
unsensed_axles:
  means: This many axles give a false speed, or have not rolled with the train since they did.
  needs: wheels
  otherwise: misread_axles
  is: wheel.unsensed
speed_unknown:
  means: Half of the axles' sensors have failed, and the train has since been too slow for anyone to tell which half.
  is: 2 * fault.speed_sensor >= axle_count and since(speed_kmh <= least_slip_kmh) < lasted(fault.speed_sensor > 0)
looks_like_rest:
  means: The sensors may show a train at rest, through no fault of a controller.
  is: >-
    speed_kmh <= least_slip_kmh and (rail_poor or misread_axles > 0) or longest_lock_s > 0 and not wheels_in_hand
    or speed_unknown
