/* The FMU's variables. Each has the name of a field, so the FMU needs no unit file. */
#include "variables.h"

railhil_v1_Setup model_setup;
railhil_v1_BcuSensorFrame model_sensors;
railhil_v1_BcuCommandFrame model_command;

#define ONE(role, prefix, from, field, type, unit) {prefix #field, "", unit, role, type, &from.field, 0, 0}
#define LIST(role, prefix, from, field, unit) \
  {prefix #field, "", unit, role, FLOAT, from.field, ENTRIES, sizeof(float)}
#define MASK(field) {"command." #field, "", "", OUTPUT, BIT, &model_command.field, ENTRIES, 0}
#define EACH(list, field, type, unit)                                                         \
  {"vehicle." #list, "." #field, unit, PARAMETER, type, &model_setup.vehicle.list[0].field, \
   ENTRIES, sizeof model_setup.vehicle.list[0]}
#define DATA(field, type, unit) ONE(PARAMETER, "", model_setup, field, type, unit)
#define SENSOR(field, type, unit) ONE(INPUT, "sensors.", model_sensors, field, type, unit)
#define SENSORS(field, unit) LIST(INPUT, "sensors.", model_sensors, field, unit)
#define COMMAND(field, type, unit) ONE(OUTPUT, "command.", model_command, field, type, unit)

const Variable variables[] = {
    DATA(period_us, WORD, ""),
    DATA(vehicle.train_inertia_kg, FLOAT, "kg"),
    DATA(vehicle.jerk_limit_mps3, FLOAT, ""),
    DATA(vehicle.hauling, FLAG, ""),
    DATA(vehicle.cars_count, COUNT, ""),
    DATA(vehicle.axles_count, COUNT, ""),
    DATA(vehicle.drive.converter_count, COUNT, ""),
    EACH(cars, mass_kg, FLOAT, "kg"),
    EACH(axles, car, WORD, ""),
    EACH(axles, service_force_n, FLOAT, "N"),
    EACH(axles, service_bar, FLOAT, "bar"),
    EACH(axles, emergency_bar, FLOAT, "bar"),
    DATA(vehicle.brake.touch_bar, FLOAT, "bar"),
    DATA(vehicle.brake.max_bar, FLOAT, "bar"),
    DATA(vehicle.brake.holding_share, FLOAT, ""),
    DATA(vehicle.brake.load_weighing, FLAG, ""),
    DATA(vehicle.brake.full_service_reduction_bar, FLOAT, "bar"),
    DATA(vehicle.brake.pad_loss_per_mps, FLOAT, ""),

    SENSOR(throttle, FLOAT, ""),
    SENSOR(brake, FLOAT, ""),
    SENSOR(emergency, FLAG, ""),
    SENSOR(parking, FLAG, ""),
    SENSORS(wheel_speed_mps, "m/s"),
    SENSORS(cylinder_bar, "bar"),
    SENSORS(car_mass_kg, "kg"),
    SENSOR(tcu_age_us, WORD, ""),
    SENSOR(tcu_traction_settled, FLAG, ""),
    SENSORS(tcu_electric_brake_n, "N"),
    SENSOR(tcu_fading, FLAG, ""),

    LIST(OUTPUT, "command.", model_command, cylinder_bar, "bar"),
    MASK(hold_mask),
    MASK(vent_mask),
    COMMAND(pipe_reduction_bar, FLOAT, "bar"),
    COMMAND(indirect_cut_out, FLAG, ""),
    COMMAND(brake_request_n, FLOAT, "N"),
    COMMAND(traction_inhibit, FLAG, ""),
    COMMAND(holding, FLAG, ""),
    COMMAND(diagnostics, WORD, ""),
    COMMAND(sand, FLAG, ""),

    /* An output that is no field is recorded as the controller's own value. */
    {"reference_kmh", "", "", OUTPUT, FLOAT, &model_command.own_values[0], 0, 0},
};

const size_t variable_count = sizeof variables / sizeof variables[0];
