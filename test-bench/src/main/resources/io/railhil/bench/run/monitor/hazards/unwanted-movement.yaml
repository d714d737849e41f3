# A train that moves when it should stand.
terms:
  least_holding_share:
    means: >-
      A standing train is owed this share of the full service brake. A BCU that has restarted beside false sensors on
      half of its axles may take the other half for locked, and release them.
    is: >-
      if(speed_unknown, soft_stop_share * least_lever / if(since(fault.bcu_reset > 0) < lasted(speed_unknown), 2, 1),
      max(least_lever, holding_share))
  out_of_air:
    means: A leak or a failed compressor has left too little air to fill the pipe.
    is: air_runs_low and brake.reservoir_bar < no_air_bar
  hold_forgotten:
    means: >-
      The BCU has restarted while the train rolled away on failed brakes, and cannot know that it was braked to rest.
    is: >-
      since(fault.bcu_reset > 0 and speed_kmh > 0 and axle_brake_failed
      and brake.working_kn < holding_margin * abs(gradient_kn)) < since(braked_to_rest)
  cannot_be_held:
    means: Air or sound axles are lacking for this gradient, or the sensors cannot show that the train stands.
    is: >-
      out_of_air or speed_unknown or axle_brake_failed and brake.working_kn < holding_margin * abs(gradient_kn)
  held_for_good:
    means: The train must be held, and its brakes have had time to come back after a start that was given up.
    is: >-
      must_be_held and not hold_forgotten and since(standing and driver_would_start) > hold_again_s
      and since(cannot_be_held) > min(lasted(must_be_held), since(at_rest) + holding_build_up_s + valve_time_s)
  holding_brake_kn:
    means: The axles whose brake has been sound for the valve time give this full service force, for the lesser load.
    is: >-
      min(lowest(brake.working_kn, valve_time_s + fault_settling_s),
      if(load_is_new, lowest(brake.working_kn, weighing_s + fault_settling_s), brake.working_kn))
  rollback_hidden:
    means: The rail cannot give what the gradient takes. Wheels that spin forward then hide a train that rolls back.
    is: rail_poor and rail_peak_kn < light_start_gradient * uphill_kn
  holding_kn:
    means: Reports give this as the brake asked for at rest.
    is: max(driver.brake, holding_share) * brake.service_kn

requirements:
  HOLD:
    says: >-
      A train that was braked to rest shall move by at most {limit} until it is driven off, and again from 8 s after a
      start was given up.
    limit: { at_most: 0.01, unit: m }
    of: bcu
    needs: holding-brake
    forces: [holding_kn, brake.air_kn]
    cover: [rest, directions]
    undecided_while: speed_kmh > 0
    monitors:
      - during: held_for_good and since(controller_silent) > safe_state_hold_s
        measure: abs(change(train.position_m, held_for_good))
  HOLD-FORCE:
    says: >-
      At rest, the air brake shall give at least {limit} of the sound axles' share of the larger of the lever's demand
      and the holding brake.
    limit: { at_least: 90, unit: "%" }
    of: bcu
    forces: [holding_kn, brake.air_kn]
    cover: [rest, directions]
    monitors:
      - during: >-
          lasted(must_be_held) > valve_time_s + holding_build_up_s and not parking_applied and holding_brake_kn > 0
          and not out_of_air and least_holding_share > 0 and since(controller_silent) > safe_state_force_s
          and since(speed_unknown and (least_lever == 0 or fault.bcu_reset > 0)) > valve_time_s + holding_build_up_s
          and (speed_unknown or since(speed_unknown) > valve_time_s + holding_build_up_s)
          and (least_lever > 0 or not throttle_open or lasted(must_be_held) > valve_time_s + limit.INHIBIT + pipe_drop_s)
          and (least_lever > 0 or since(rail_poor and driver_would_start) > hold_again_s and not hold_forgotten)
        measure: 100 * brake.cylinders_kn / (least_holding_share * holding_brake_kn)
  ROLLBACK:
    says: In a start, the train shall roll back by at most {limit}, plus 0.3 m if it is too weak for the gradient.
    limit: { at_most: 0.1, unit: m }
    of: both
    needs: holding-brake
    cover: [directions]
    undecided_while: onward_kmh <= 0
    monitors:
      - during: >-
          starting and since(rollback_hidden or axle_brake_failed and brake.working_kn < uphill_kn) > lasted(starting)
        measure: >-
          max(0, -driver.direction * change(train.position_m, starting)
          - if(since(stalling) <= lasted(starting), stall_rollback_m, 0))
