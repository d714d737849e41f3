/* A small brake control law. Replace it with your own; the link can stay. */
#ifndef BRAKE_H
#define BRAKE_H

#include "railhil/v1/frames.pb.h"
#include "railhil/v1/link.pb.h"
#include "railhil/v1/setup.pb.h"

/* Forgets any earlier run. Returns NULL, or why this vehicle cannot be braked. */
const char *brake_start(const railhil_v1_Setup *setup);

/* Names its own values and its diagnostic codes. This is optional. */
void brake_names(railhil_v1_Ready *ready);

/* Runs one cycle. The command comes zeroed, and the link fills in its header. */
void brake_cycle(const railhil_v1_BcuSensorFrame *sensors, railhil_v1_BcuCommandFrame *command);

#endif
