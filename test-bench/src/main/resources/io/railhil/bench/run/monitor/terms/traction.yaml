# When traction is owed, and how much. It is owed only if the throttle was opened after whatever forbade it had ended,
# so a TCU may demand a fresh start after any interlock.
traction_may_be_withheld:
  means: A fault gives the TCU a reason to refuse traction.
  is: bus_lost or car_landed or supply_cut or air_runs_low or controller_silent or pipe_burst or speed_unknown
locked_out:
  means: >-
    The throttle has not been to 0 since an emergency brake or a burst pipe, and no restart has made the TCU forget.
  is: >-
    throttle_open and since(emergency_applied or pipe_burst and brake.pipe_bar < burst_pipe_bar)
    < min(throttle_open_s, since(fault.tcu_reset > 0))
driver_would_start:
  means: The throttle is open, and no lever and no lock-out forbids traction.
  is: throttle_open and not levers_forbid_traction and not locked_out
traction_asked:
  means: The driver asks for traction, and no fault stands in its way.
  is: driver_would_start and not traction_may_be_withheld
braked_to_rest:
  means: The train is at rest under a lever that holds it, or under one that has had time to act.
  is: >-
    speed_kmh == 0
    and (soft_stop_share * lowest(driver.brake, brake_build_up_s) * brake.service_kn > holding_margin * abs(gradient_kn)
    or lasted(speed_kmh == 0 and (service_applied or emergency_applied)) > valve_time_s + valve_margin_s)
standing:
  means: The train was braked to rest, and has not been driven off since.
  is: since(braked_to_rest) < since(driver_would_start and speed_kmh > 0)
must_be_held:
  means: The train is standing, and the driver does not ask for a start.
  is: standing and not driver_would_start
pipe_charged:
  means: The brake pipe has had time to fill since it was last lowered.
  is: >-
    since(pipe_vented) > pipe_recharge_s
    and since(back_up_applied or hauling and (service_applied or must_be_held or speed_kmh == 0 and not throttle_open))
    > pipe_top_up_s
pipe_still_empty:
  means: The pipe was vented, and a TCU cannot yet tell from its pressure that this has ended.
  is: since(pipe_vented) < pipe_recharge_s and brake.pipe_bar < vented_pipe_bar
throttle_kn:
  means: The throttle asks for this force.
  is: min(1, driver.throttle * load_share) * traction.curve_kn
drives_lacking_share:
  means: This share of the drives is lost or misled.
  is: (lost_drives + misled_drives) / drive_count
uphill_kn:
  means: The gradient works against a start with this force.
  is: max(0, gradient_kn * driver.direction)
rail_too_poor_to_start:
  means: The rail cannot give the drives that are left what the gradient takes.
  needs: wheels
  otherwise: false
  is: rail_poor and rail.driven_peak_kn * (1 - drives_lacking_share) < firm_start_gradient * uphill_kn
stalling:
  means: The train rolls back, and the throttle, the drives that are left or the rail are too weak for the gradient.
  is: >-
    onward_kmh < 0
    and (rail_too_poor_to_start or throttle_kn * (1 - drives_lacking_share) < light_start_gradient * uphill_kn)
throttle_freshly_opened:
  means: Traction is asked for with a throttle that was opened after every interlock had ended.
  is: >-
    traction_asked and reverser_steady_s >= throttle_open_s
    and since(levers_forbid_traction or running_against_reverser or stalling or rail_poor and onward_kmh < 0
    or pipe_still_empty) > throttle_open_s
    and since(traction_may_be_withheld) > throttle_open_s + recovery_s
    and since(emergency_applied) > throttle_open_s + start_overlap_s
traction_owed:
  means: Nothing excuses the TCU from giving what the throttle asks for.
  is: >-
    throttle_freshly_opened and pipe_charged and since(any_brake_applied) > brake_build_up_s
    and not controller_restarting and speed_kmh < top_speed_share * top_speed_kmh
least_throttle:
  means: This is the lowest throttle that was owed within the build-up time.
  is: lowest(if(traction_owed, driver.throttle, 0), traction_build_up_s)
most_throttle:
  means: This is the highest throttle within the build-up time.
  is: highest(driver.throttle, traction_build_up_s)
least_traction_kn:
  means: The TCU must give at least this force.
  is: min(min(1, least_throttle * least_load_share) * traction.curve_kn, dry_grip_kn)
most_traction_kn:
  means: The TCU may give at most this force.
  is: min(1, most_throttle * most_load_share) * traction.curve_kn
traction_scale_kn:
  means: An error of traction is taken against this force.
  is: max(most_traction_kn, least_scale_share * traction.curve_kn)
traction_error_percent:
  means: The tractive force is this far outside the least and the most.
  is: >-
    100 * max(0, least_traction_kn - traction.force_kn, traction.force_kn - most_traction_kn) / traction_scale_kn
traction_owed_on_dry_rail:
  means: Some traction is owed, the rail has been good for long enough, and no wheel was lately left sliding.
  is: >-
    least_traction_kn > 0 and since(rail_poor) > traction_build_up_s + regrip_s
    and since(wheels_left_sliding) > spin_up_s
drives_sound:
  means: Every drive and speed sensor was sound well before the throttle was opened.
  is: since(lost_drives > 0 or speed_or_current_misread) > throttle_open_s + recovery_s
drives_out:
  means: >-
    A TCU may leave this many drives out. It need not take back one that was mended while the throttle was open, or just
    before.
  is: >-
    if(since(doubtful_drives < highest(doubtful_drives, change_seen_s)) > throttle_open_s + recovery_s,
    doubtful_drives, max(highest(doubtful_drives, fault_memory_s),
    doubtful_drives + highest(highest(doubtful_drives, change_seen_s) - doubtful_drives, fault_memory_s)))
drive_sensors_sound:
  means: No drive is misled, so the TCU knows what force each gives.
  is: since(misled_drives > 0) > estimate_recovery_s
supply_sound:
  means: The supply's voltage has been normal for the build-up time.
  is: since(supply_derated) > traction_build_up_s
undisturbed_traction:
  means: Traction is owed, and neither rail, drives, supply nor link stands in its way.
  is: traction_owed_on_dry_rail and drives_sound and supply_sound and since(link_poor) > link_recovery_s
ramp_kn_per_s:
  means: Traction that leaves at the jerk limit falls at least this fast.
  is: jerk_ramp_share * nominal_jerk_mps3 * nominal_inertia_t
ramping_down:
  means: Traction is falling that fast.
  is: highest(traction.force_kn, stray_mean_s) - traction.force_kn > built_up_share * ramp_kn_per_s * stray_mean_s
ramp_slack_s:
  means: Such a ramp takes this much longer than any cut may.
  is: max(0, highest(traction.force_kn, traction_build_up_s + decay_s) / ramp_kn_per_s - any_cut_s)
cut_slack_s:
  means: A cut may take this much longer than its limit, for an engine's release and for as long as it is on that ramp.
  is: engine_release_s + if(ramping_down, ramp_slack_s, 0)
brake_dying_away:
  means: The train runs against its reverser, so what is left of the electric brake acts the way that traction would.
  is: >-
    onward_kmh < 0 and not service_applied and not electric_applied
    and since(service_applied or electric_applied or pipe_vented) < electric_build_up_s
turning_round:
  means: The train rolls back so slowly that a drive's sensor cannot yet show which way it turns.
  is: -turning_kmh < onward_kmh < 0
just_stopped:
  means: >-
    The train has stopped or turned round under its brake so lately that the electric brake may not know it yet, or
    that brake is stopping wheels that spun on the spot.
  is: >-
    speed_kmh == 0 and rail_poor and 0 < application_s < electric_build_up_s or
    train.speed_kmh <= 0 and since(train.speed_kmh > 0 and (service_applied or electric_applied)) < unseen_stop_s
    or train.speed_kmh >= 0 and since(train.speed_kmh < 0 and (service_applied or electric_applied)) < unseen_stop_s
pulling:
  means: >-
    The tractive force is above a tenth of what the throttle allows. It is not the end of an electric brake, or the jolt
    of a drive that has just failed, or a misled drive's trickle, or a drive's force at a speed too low for its false
    sensor to be found.
  is: >-
    traction.force_kn - min(drives.misled_traction_kn, if(shaft_misleads, misled_kn, trickle_share * peak_effort_kn))
    > max(cut_share * most_traction_kn, noise_share * peak_effort_kn)
    and not (brake_dying_away or just_stopped or drives_jolting)
traction_to_cut:
  means: The throttle is open or has just been closed, and the TCU has been giving traction.
  is: most_throttle > 0 and since(pulling) < cut_watch_s
stray_traction_percent:
  means: This is the mean tractive force, as a share of the curve's peak.
  is: max(0, 100 * mean(if(just_stopped, 0, traction.force_kn), stray_mean_s) / peak_effort_kn - flux_trickle_percent)
starting:
  means: The driver is starting a train that stood.
  is: traction_asked and since(standing) <= min(lasted(traction_asked), reverser_steady_s) + start_overlap_s
