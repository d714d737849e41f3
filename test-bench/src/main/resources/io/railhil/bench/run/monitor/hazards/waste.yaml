# Waste of air, sand, energy or adhesion, or no sand when it is needed.
terms:
  air_spent_l:
    means: The brake has used this much free air. Air that refills the distributors' reservoirs is not counted.
    is: brake.air_used_l - brake.air_refilled_l
  train_pipe_filling:
    means: The pipe of hauled cars is being filled again, which takes much air whatever the BCU does.
    is: >-
      hauling and not pipe_vented and (since(pipe_vented) < pipe_recharge_s
      or driver.indirect_brake < highest(driver.indirect_brake, pipe_recharge_s))
  sanding:
    means: Sand flows at more than half of its full rate.
    needs: wheels
    otherwise: false
    is: adhesion.sand > 0.5
  sand_may_help:
    means: >-
      A wheel may be slipping or sliding, a false sensor may make it seem so, the pipe is lost, or a silent controller
      cannot stop the sand.
    is: >-
      rail_poor and (most_throttle > 0 or moving and (any_brake_applied or air_runs_low or most_brake_kn > 0))
      or (pipe_vented or brake.pipe_bar < vented_pipe_bar and since(air_runs_low) < pipe_recharge_s) and moving
      or controller_silent and lasted(sanding) > lasted(controller_silent) - fault_settling_s
      or max(most_traction_kn, most_brake_kn) > dry_grip_kn or speed_or_current_misread or not wheels_recovered
  sand_needless:
    means: No wheel has needed sand for as long as it may run on.
    is: since(sand_may_help) > sand_run_on_s
  sand_needed:
    means: >-
      Traction or the emergency brake asks for far more than the rail gives, nothing else holds it back, and the
      sanders work.
    is: >-
      rail_poor and fault.sander_failure == 0 and speed_kmh > least_slip_kmh and wheels_in_hand
      and (emergency_applied or least_traction_kn > 0 and drives_sound and supply_sound and not distributors_acting)
      and asked_of_rail_kn > sand_need_ratio * rail_peak_kn
  pulling_on_named_rail:
    means: Traction is owed, no brake is, and the rail is one of the named conditions.
    is: least_traction_kn > 0 and not all_axles_brake and not on_own_rail

requirements:
  ELECTRIC-FIRST:
    says: In a service stop, the electric brake shall give at least {limit} of the part that it could take.
    limit: { at_least: 90, unit: "%" }
    of: both
    needs: electric-brake
    forces: [electric_share_kn, brake.electric_kn]
    cover: [speeds, directions, demands]
    monitors:
      - { during: blending_owed, measure: 100 * brake.electric_kn / electric_share_kn }
  RESISTOR:
    says: >-
      While the supply takes no power back, the electric brake shall give at least {limit} of the part that the
      resistors could take.
    limit: { at_least: 90, unit: "%" }
    of: both
    needs: resistor
    forces: [electric_share_kn, brake.electric_kn]
    cover: [directions]
    monitors:
      - during: >-
          blending_possible and since(electric_brake_upset) > application_s + recovery_s
          and (line_takes_no_power or lasted(regeneration_refused) > application_s)
        measure: 100 * brake.electric_kn / electric_share_kn
  SLIP-ADHESION:
    says: >-
      On a slippery rail, traction shall give at least {limit} of the lesser of the adhesion peak and the demand, as a
      mean over 7 s that is credited with 10 points near the peak, and as a mean over 2.5 s that is credited with 25.
    limit: { at_least: 90, unit: "%" }
    of: tcu
    needs: wheels
    forces: [throttle_kn, traction.force_kn]
    cover: [directions]
    monitors:
      - during: working_poor_rail_s > long_mean_s and pulling_on_named_rail
        measure: credited_rail_use_percent
      - part: over a short time
        proves_when: never
        during: working_poor_rail_s > short_mean_s and pulling_on_named_rail
        measure: credited_short_use_percent
  OWN-RAIL:
    says: >-
      On the vehicle's own test rail, the mean force over 7 s shall be at least {limit} of the lesser of the adhesion
      peak and the demand.
    limit: { at_least: 70, unit: "%" }
    of: both
    needs: test-rail
    forces: [asked_of_rail_kn, adhesion.force_kn]
    cover: [directions]
    monitors:
      - { during: working_poor_rail_s > long_mean_s and on_own_rail, measure: rail_use_percent }
  SLIDE-AIR:
    says: >-
      In any 25 s of braking on a slippery rail, the brake shall use at most {limit} the air of a dry stop, in which an
      axle whose pressure is misread counts twice.
    limit: { at_most: 15, unit: times }
    of: bcu
    needs: wheels
    cover: [directions]
    monitors:
      - during: rail_poor and any_brake_applied and since(air_leaking or train_pipe_filling) > slide_air_s
        measure: >-
          (air_spent_l - lowest(air_spent_l, slide_air_s)) / dry_stop_air_l
          / (1 + highest(fault.pressure_sensor, slide_air_s) / axle_count)
  AIR-USE:
    says: In any 4 s with steady levers on dry rail, the brake shall use at most {limit} the air of a dry stop.
    limit: { at_most: 0.3, unit: times }
    of: bcu
    cover: [rest, directions]
    monitors:
      - during: >-
          since(distributors_acting) > hauled_release_s and since_fault_changed_s > valve_time_s + air_settling_s
          and since(rail_poor or misread_axles > 0 or axle_brake_failed or brake_sensor_failed
          or fault.air_leak + fault.pantograph_bounce > 0 or load_is_new or least_lever < most_lever
          or braking_into_links or near_rest and (moving or not must_be_held)
          or throttle_open and onward_kmh < creep_kmh and (lever_moved or not must_be_held)
          or moving and taken_for_standing and not must_be_held)
          > air_settling_s + hauled_release_s
          and (since(standing) > standing_air_s + hauled_release_s or lasted(must_be_held) > standing_air_s)
        measure: (air_spent_l - lowest(air_spent_l, 4)) / dry_stop_air_l
  SAND-WASTE:
    says: When no wheel has needed it for 10 s, sand shall flow for at most {limit} in any 10 s.
    limit: { at_most: 1, unit: s }
    of: both
    needs: sanders
    cover: [rest, speeds, directions]
    undecided_while: sanding
    monitors:
      - during: sand_needless
        measure: 10 * mean(if(sanding and sand_needless, 1, 0), 10)
  SAND-NEEDED:
    says: When traction or the emergency brake asks for 1.5 times what the rail gives, sand shall flow within {limit}.
    limit: { at_most: 3, unit: s }
    of: both
    needs: sanders
    cover: [directions]
    undecided_while: not sanding
    monitors:
      - { during: sand_needed, measure: lasted(sand_needed and not sanding) }
