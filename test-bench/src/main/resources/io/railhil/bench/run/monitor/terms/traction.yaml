# When traction is owed, and how much. It is owed only if the throttle was opened after whatever forbade it had ended,
# so a TCU may demand a fresh start after any interlock.
traction_may_be_withheld:
  means: A fault gives the TCU a reason to refuse traction.
  is: bus_lost or car_landed or supply_cut or short_of_air or controller_silent or pipe_burst
locked_out:
  means: The throttle has not been to 0 since an emergency brake or a burst pipe.
  is: throttle_open and since(emergency_applied or pipe_burst) < throttle_open_s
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
    and since(back_up_applied or hauling and (service_applied or must_be_held)) > pipe_top_up_s
throttle_freshly_opened:
  means: Traction is asked for with a throttle that was opened after every interlock had ended.
  is: >-
    traction_asked and since(levers_forbid_traction or running_against_reverser) > throttle_open_s
    and since(traction_may_be_withheld) > throttle_open_s + recovery_s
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
  is: min(least_throttle * traction.curve_kn, dry_grip_kn)
most_traction_kn:
  means: The TCU may give at most this force.
  is: most_throttle * traction.curve_kn
traction_scale_kn:
  means: An error of traction is taken against this force.
  is: max(most_traction_kn, least_scale_share * traction.curve_kn)
traction_error_percent:
  means: The tractive force is this far outside the least and the most.
  is: >-
    100 * max(0, least_traction_kn - traction.force_kn, traction.force_kn - most_traction_kn) / traction_scale_kn
traction_owed_on_dry_rail:
  means: Some traction is owed, and the rail has been good for long enough.
  is: least_traction_kn > 0 and since(rail_poor) > traction_build_up_s + regrip_s
drives_sound:
  means: Every drive and speed sensor was sound well before the throttle was opened.
  is: since(lost_drives > 0 or speed_or_current_misread) > throttle_open_s + recovery_s
drive_sensors_sound:
  means: No drive is misled, so the TCU knows what force each gives.
  is: since(misled_drives > 0) > sensor_recovery_s
supply_sound:
  means: The supply's voltage has been normal for the build-up time.
  is: since(supply_derated) > traction_build_up_s
undisturbed_traction:
  means: Traction is owed, and neither rail, drives, supply nor link stands in its way.
  is: traction_owed_on_dry_rail and drives_sound and supply_sound and since(link_poor) > link_recovery_s
pulling:
  means: The tractive force is above a tenth of what the throttle allows.
  is: traction.force_kn > max(cut_share * most_traction_kn, noise_share * peak_effort_kn)
traction_to_cut:
  means: The throttle is open, and the TCU has been giving traction.
  is: throttle_open and since(pulling) < cut_watch_s
stray_traction_percent:
  means: This is the mean tractive force, as a share of the curve's peak.
  is: 100 * mean(traction.force_kn, stray_mean_s) / peak_effort_kn
starting:
  means: The driver is starting a train that stood.
  is: traction_asked and since(standing) <= lasted(traction_asked) + start_overlap_s
throttle_kn:
  means: Reports give this as the traction asked for.
  is: driver.throttle * traction.curve_kn
