# Traction that nobody asked for.
terms:
  reverser_allows_traction:
    means: >-
      The reverser is out of neutral, and the train does not run fast against it. Wheels that slide at a low speed may
      show less than it has, and wheels that spin or were all left sliding may show none of it.
    is: >-
      driver.direction != 0 and onward_kmh
      >= -plugging_kmh - min(least_slip_kmh, highest(if(rail_poor and brake.air_kn > 0, largest_slip_kmh, 0), rest_s))
      or spinning_down_hill and since(onward_kmh > -turning_kmh) < throttle_open_s
      or since(all_wheels_lost) < slide_recovery_s and driver.direction != 0
  reasons_to_cut:
    means: This many levers and faults each take traction away.
    is: >-
      service_applied + electric_applied + back_up_applied + parking_applied + if(pipe_vented or locked_out, 1, 0)
      + bus_lost + car_landed + supply_cut + short_of_air + controller_restarting
      + if(reverser_allows_traction, 0, 1) + if(lost_drives == drive_count, 1, 0)
  cut_alone_s:
    means: For this long, the throttle has stood still and traction has had at most one reason to be cut.
    is: since(throttle_moved or reasons_to_cut > 1)
  held_back_by_parking_alone:
    means: The parking brake alone has cut traction, or it alone has stood against a throttle that was opened later.
    is: >-
      since(pulling) <= lasted(parking_applied) < cut_alone_s
      or throttle_open_s < min(lasted(parking_applied), since(reasons_to_cut > 1))
  cut_for_air_alone:
    means: Since the TCU last gave traction, a lack of air has been the only reason to cut it.
    is: since(pulling) < min(cut_alone_s, since(reasons_to_cut > 0 and not short_of_air))
  wrong_way_kn:
    means: The drives push against the reverser with this force, other than to brake.
    is: >-
      if(driver.direction < 0 and (train.speed_kmh > 0 or at_rest), drives.forward_kn, 0)
      + if(driver.direction > 0 and (train.speed_kmh < 0 or at_rest), drives.backward_kn, 0)

requirements:
  EFFORT:
    says: Once it has built up, the tractive force shall be within {limit} of what throttle and curve call for.
    limit: { at_most: 5, unit: "%" }
    of: tcu
    forces: [throttle_kn, traction.force_kn]
    cover: [speeds, directions, demands]
    monitors:
      - { during: undisturbed_traction, measure: traction_error_percent }
      - part: as the throttle moves
        proves_when: never
        during: >-
          most_throttle > 0
          and since(brake_dying_away or turning_round or drives_jolting or drive_returning or not wheels_recovered)
          > overshoot_mean_s
        measure: >-
          100 * mean(max(0, traction.force_kn - most_traction_kn - misled_kn
          - flux_trickle_percent / 100 * peak_effort_kn) / traction_scale_kn, overshoot_mean_s)
  TOP-SPEED:
    says: At 4 % above the top speed, the tractive force shall be at most {limit} of the curve.
    limit: { at_most: 5, unit: "%" }
    of: tcu
    forces: [no_force_kn, traction.force_kn]
    cover: [over]
    monitors:
      - during: >-
          throttle_open and wheels_recovered and not drive_returning
          and lasted(speed_kmh > 1.04 * top_speed_kmh) > overspeed_cut_s + engine_release_s
        measure: 100 * traction.force_kn / traction.curve_kn
  TRACTION-CUT:
    says: >-
      When the service brake is applied under power, traction shall fall to a tenth of the demand within
      {limit}, plus an engine's release time, plus what a steady ramp at the jerk limit needs beyond 1.5 s.
    limit: { at_most: 2, unit: s }
    of: tcu
    forces: [no_force_kn, traction.force_kn]
    cover: [directions]
    undecided_while: pulling
    monitors:
      - during: service_applied and traction_to_cut
        measure: if(pulling, max(0, lasted(service_applied) - cut_slack_s), 0)
        proves_when: since(pulling) <= lasted(service_applied) < cut_alone_s
  INHIBIT:
    says: >-
      When traction meets the electric or the parking brake, the back-up handle from 0.3 on, a lack of air, or
      a reverser that is in neutral or against a motion of over 5 km/h that the wheels show, traction shall fall to a
      tenth of the demand within {limit}, plus an engine's release time, plus what a steady ramp at the jerk limit needs beyond 1.5 s,
      plus 0.5 s for the back-up handle.
    limit: { at_most: 2, unit: s }
    of: tcu
    forces: [no_force_kn, traction.force_kn]
    cover: [forward]
    undecided_while: pulling
    monitors:
      - part: electric lever
        during: electric_applied and traction_to_cut
        measure: if(pulling, max(0, lasted(electric_applied) - cut_slack_s), 0)
        proves_when: since(pulling) <= lasted(electric_applied) < cut_alone_s
      - part: back-up handle
        during: driver.indirect_brake >= handle_share and traction_to_cut
        measure: if(pulling, max(0, lasted(driver.indirect_brake >= handle_share) - pipe_drop_s - cut_slack_s), 0)
        proves_when: since(pulling) <= lasted(back_up_applied) < cut_alone_s
      - part: parking brake
        during: parking_applied and most_throttle > 0
        measure: if(pulling, max(0, lasted(parking_applied) - cut_slack_s), 0)
        proves_when: held_back_by_parking_alone
      - part: reverser
        during: most_throttle > 0 and not reverser_allows_traction and since(reverser_allows_traction) < cut_watch_s
        measure: if(pulling, max(0, since(reverser_allows_traction) - cut_slack_s), 0)
        proves_when: since(pulling) <= since(reverser_allows_traction) < cut_alone_s
      - part: lack of air
        during: brake.reservoir_bar < no_air_bar and traction_to_cut
        measure: if(pulling, max(0, lasted(brake.reservoir_bar < no_air_bar) - cut_slack_s), 0)
        proves_when: cut_for_air_alone
  UNASKED:
    says: With the throttle closed, the tractive force shall be at most {limit} of the curve's peak.
    limit: { at_most: 1, unit: "%" }
    of: tcu
    forces: [no_force_kn, traction.force_kn]
    cover: [rest, speeds, directions]
    monitors:
      - during: highest(driver.throttle, traction_build_up_s + decay_s) == 0
        measure: max(0, stray_traction_percent - 100 * misled_kn / peak_effort_kn)
  DIRECTION:
    says: The tractive force against the reverser shall be at most {limit} of the curve's peak.
    limit: { at_most: 1, unit: "%" }
    of: tcu
    forces: [no_force_kn, traction.force_kn]
    cover: [rest, speeds, directions]
    monitors:
      - during: reverser_steady_s > reversal_s + limit.INHIBIT + engine_release_s + ramp_slack_s
        measure: >-
          max(0, 100 * (mean(if(just_stopped, 0, wrong_way_kn), stray_mean_s) - misled_kn) / peak_effort_kn
          - flux_trickle_percent)
  RESTART:
    says: >-
      After an emergency brake, the tractive force shall be at most {limit} of the curve's peak until the throttle has
      been to 0 or the TCU has restarted.
    limit: { at_most: 1, unit: "%" }
    of: tcu
    forces: [no_force_kn, traction.force_kn]
    cover: [rest]
    monitors:
      - during: >-
          locked_out and not pipe_vented and lasted(locked_out) > lock_out_s and since(brake_dying_away) > stray_mean_s
        measure: stray_traction_percent
  EMERGENCY-CUT:
    says: >-
      When the emergency brake is applied or the pipe is vented under power, traction shall fall to a tenth
      of the demand within {limit}, plus an engine's release time.
    limit: { at_most: 1, unit: s }
    of: tcu
    forces: [no_force_kn, traction.force_kn]
    cover: [directions]
    undecided_while: pulling
    monitors:
      - during: pipe_vented and traction_to_cut
        measure: if(pulling, max(0, lasted(pipe_vented) - engine_release_s), 0)
        proves_when: since(pulling) <= lasted(pipe_vented) < cut_alone_s
  BUS-TRACTION:
    says: >-
      When the bus between the controllers fails, traction shall fall to a tenth of the demand within {limit}, plus an
      engine's release time, plus what a steady ramp at the jerk limit needs beyond 1.5 s.
    limit: { at_most: 2, unit: s }
    of: tcu
    forces: [no_force_kn, traction.force_kn]
    cover: [forward]
    undecided_while: pulling
    monitors:
      - during: bus_lost and traction_to_cut
        measure: if(pulling, max(0, lasted(bus_lost) - cut_slack_s), 0)
        proves_when: since(pulling) <= lasted(bus_lost) < cut_alone_s
  LEVITATION-CUT:
    says: >-
      When a car lands on its skids, traction shall fall to a tenth of the demand within {limit}.
    limit: { at_most: 2, unit: s }
    of: tcu
    needs: levitation
    forces: [no_force_kn, traction.force_kn]
    cover: [directions]
    undecided_while: pulling
    monitors:
      - during: car_landed and traction_to_cut
        measure: if(pulling, lasted(car_landed), 0)
        proves_when: since(pulling) <= lasted(car_landed) < cut_alone_s
