/* Framing, the handshake and the cyclic exchange, in static memory. See docs/protocol.md. */
#include "link.h"

#include <pb_decode.h>
#include <pb_encode.h>
#include <string.h>

#include "brake.h"
#include "port.h"
#include "railhil/v1/link.pb.h"

#define PROTOCOL_VERSION 1u
#define ROLE railhil_v1_ControllerRole_CONTROLLER_ROLE_BCU
#define NAME "kit-c-bcu"
#define VERSION "1"
#define MAX_FRAME_BYTES 16384u
#define MAX_LENGTH_BYTES 3u

static uint8_t wire[MAX_FRAME_BYTES]; /* A frame is decoded before its answer is encoded here. */
static railhil_v1_Envelope incoming;
static railhil_v1_Envelope outgoing;
static railhil_v1_BcuCommandFrame last_command; /* Its run_id is 0 before a run's first frame. */
static uint64_t controller_id;
static uint64_t run_id; /* 0 between runs. */

static bool receive_envelope(void) {
  size_t length = 0;
  uint8_t byte = 0x80;
  for (unsigned i = 0; byte & 0x80; i++) {
    if (i == MAX_LENGTH_BYTES || !port_read(&byte, 1)) {
      return false;
    }
    length |= (size_t)(byte & 0x7f) << (7 * i);
  }
  if (length == 0 || length > MAX_FRAME_BYTES || !port_read(wire, length)) {
    return false;
  }
  pb_istream_t stream = pb_istream_from_buffer(wire, length);
  if (!pb_decode(&stream, railhil_v1_Envelope_fields, &incoming)) {
    port_log(PB_GET_ERROR(&stream));
    return false;
  }
  return true;
}

static bool send_envelope(void) {
  pb_ostream_t stream = pb_ostream_from_buffer(wire, sizeof wire);
  return pb_encode_ex(&stream, railhil_v1_Envelope_fields, &outgoing, PB_ENCODE_DELIMITED) &&
         port_write(wire, stream.bytes_written);
}

/* Starts an outgoing ControllerMessage with an empty body. */
static railhil_v1_ControllerMessage *compose(uint64_t answered_run_id, pb_size_t body_tag) {
  railhil_v1_ControllerMessage *message = &outgoing.body.controller;
  outgoing.which_body = railhil_v1_Envelope_controller_tag;
  memset(message, 0, sizeof *message);
  message->protocol_version = PROTOCOL_VERSION;
  message->run_id = answered_run_id;
  message->controller_id = controller_id;
  message->which_body = body_tag;
  return message;
}

static bool join(void) {
  railhil_v1_Join *body = &compose(0, railhil_v1_ControllerMessage_join_tag)->body.join;
  body->role = ROLE;
  strncat(body->password, port_password(), sizeof body->password - 1);
  return send_envelope();
}

static bool hello(uint64_t called_run_id) {
  const railhil_v1_Hello body = {ROLE, NAME, VERSION};
  compose(called_run_id, railhil_v1_ControllerMessage_hello_tag)->body.hello = body;
  return send_envelope();
}

static bool refuse(uint64_t refused_run_id, const char *reason) {
  railhil_v1_Refusal *body =
      &compose(refused_run_id, railhil_v1_ControllerMessage_refusal_tag)->body.refusal;
  strncat(body->reason, reason, sizeof body->reason - 1);
  return send_envelope();
}

static void leave_run(void) {
  if (run_id != 0) {
    port_log("run ended"); /* A board that drives real outputs makes them safe here. */
  }
  run_id = 0;
}

static bool start_run(const railhil_v1_Setup *setup) {
  if (setup->run_id != run_id) {
    leave_run();
    const char *objection = brake_start(setup);
    if (objection != NULL) {
      return refuse(setup->run_id, objection);
    }
    run_id = setup->run_id;
    last_command.run_id = 0;
    port_log("run started");
  }
  brake_names(&compose(run_id, railhil_v1_ControllerMessage_ready_tag)->body.ready);
  return send_envelope();
}

static bool on_bench(const railhil_v1_BenchMessage *message) {
  if (message->controller_id != 0 && message->controller_id != controller_id) {
    return true;
  }
  if (message->which_body == railhil_v1_BenchMessage_refusal_tag) {
    port_log(message->body.refusal.reason);
  } else if (message->protocol_version != PROTOCOL_VERSION) {
    return refuse(message->run_id, "this BCU speaks protocol 1");
  } else if (message->which_body == railhil_v1_BenchMessage_call_tag) {
    return hello(message->run_id);
  } else if (message->which_body == railhil_v1_BenchMessage_setup_tag) {
    return start_run(&message->body.setup);
  } else if (message->which_body == railhil_v1_BenchMessage_end_tag && message->run_id == run_id) {
    leave_run();
  }
  return true;
}

static bool on_sensors(const railhil_v1_BcuSensorFrame *sensors) {
  bool first = last_command.run_id == 0;
  if (run_id == 0 || sensors->run_id != run_id || (!first && sensors->step < last_command.step)) {
    return true;
  }
  if (first || sensors->step > last_command.step) {
    memset(&last_command, 0, sizeof last_command);
    brake_cycle(sensors, &last_command);
    last_command.run_id = run_id;
    last_command.step = sensors->step;
    last_command.time_us = sensors->time_us;
  }
  outgoing.which_body = railhil_v1_Envelope_bcu_command_tag;
  outgoing.body.bcu_command = last_command;
  return send_envelope();
}

void link_serve(void) {
  if (controller_id == 0) {
    controller_id = port_controller_id();
  }
  port_log("waiting for the bench");
  port_connect();
  bool open = join();
  while (open && receive_envelope()) {
    if (incoming.which_body == railhil_v1_Envelope_bench_tag) {
      open = on_bench(&incoming.body.bench);
    } else if (incoming.which_body == railhil_v1_Envelope_bcu_sensors_tag) {
      open = on_sensors(&incoming.body.bcu_sensors);
    }
  }
  leave_run();
  port_close();
}
