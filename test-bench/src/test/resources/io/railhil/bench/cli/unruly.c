/* A control law that misbehaves as the brake lever chooses, and counts its cycles in static memory. */
#include <stdio.h>
#include <stdlib.h>

#include "brake.h"

static unsigned cycles;

const char *brake_start(const railhil_v1_Setup *setup) {
  return setup->vehicle.hauling ? "it will not haul" : NULL;
}

void brake_cycle(const railhil_v1_BcuSensorFrame *sensors, railhil_v1_BcuCommandFrame *command) {
  int tenths = (int)(sensors->brake * 10 + 0.5f);
  command->own_values[0] = (float)++cycles;
  if (tenths > 0) {
    fputs("my last words\n", stderr);
  }
  if (tenths == 1) {
    exit(0);
  }
  if (tenths == 2) {
    volatile int *volatile nowhere = NULL;
    *nowhere = 1;
  }
  for (volatile int hanging = tenths == 3; hanging;) {
  }
}
