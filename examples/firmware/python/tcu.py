#!/usr/bin/python3
"""A traction control unit for railhil over MQTT. It serves run after run until it is stopped.

The password for --user comes from the environment variable RAILHIL_PASSWORD.
"""

import argparse
import os
import secrets
import socket
import sys

import paho.mqtt.client as mqtt
from google.protobuf.message import DecodeError
from railhil.v1 import frames_pb2, link_pb2

from traction import Traction

PROTOCOL_VERSION = 1
HELLO = link_pb2.Hello(role=link_pb2.CONTROLLER_ROLE_TCU, name="kit-python-tcu", version="1")
READY = link_pb2.Ready(value_names=Traction.VALUE_NAMES, code_names=Traction.CODE_NAMES)

# A process at a breakpoint sends no pings, and a broker drops it after 1.5 keep-alives. MQTT's
# longest keep-alive makes that 27 hours, which outlasts any --reply-timeout. Some brokers refuse 0.
KEEP_ALIVE_S = 65535
TCP_PROBES = {"TCP_KEEPIDLE": 10, "TCP_KEEPINTVL": 2, "TCP_KEEPCNT": 5}


def log(text):
    print(text, file=sys.stderr, flush=True)


class Session:
    """The controller's side of the protocol. Each method returns the answer, or None."""

    def __init__(self):
        self.controller_id = secrets.randbits(64) | 1
        self.run_id = 0
        self.traction = None
        self.last_command = None

    def message(self, run_id, **body):
        return link_pb2.ControllerMessage(
            protocol_version=PROTOCOL_VERSION,
            run_id=run_id,
            controller_id=self.controller_id,
            **body,
        )

    def on_bench(self, bench):
        body = bench.WhichOneof("body")
        if bench.controller_id not in (0, self.controller_id):
            return None
        if body == "refusal":
            log(f"refused: {bench.refusal.reason!r}")
        elif bench.protocol_version != PROTOCOL_VERSION:
            return self.refuse(bench.run_id, f"this TCU speaks protocol {PROTOCOL_VERSION}")
        elif body == "call":
            return self.message(bench.run_id, hello=HELLO)
        elif body == "setup":
            return self.start(bench.setup)
        elif body == "end" and bench.run_id == self.run_id:
            self.leave()
        return None

    def leave(self):
        if self.run_id:
            log("run ended")  # A controller that drives real outputs makes them safe here.
        self.run_id = 0

    def start(self, setup):
        if setup.run_id != self.run_id:
            try:
                self.traction = Traction(setup)
            except ValueError as reason:
                return self.refuse(setup.run_id, str(reason))
            self.run_id = setup.run_id
            self.last_command = None
            log("run started")
        return self.message(setup.run_id, ready=READY)

    def refuse(self, run_id, reason):
        return self.message(run_id, refusal=link_pb2.Refusal(reason=reason))

    def on_sensors(self, sensors):
        last = self.last_command
        if not self.run_id or sensors.run_id != self.run_id:
            return None
        if last is not None and sensors.step <= last.step:
            return last if sensors.step == last.step else None
        command = self.traction.cycle(sensors)
        command.run_id, command.step = sensors.run_id, sensors.step
        command.time_us = sensors.time_us
        self.last_command = command
        return command


def tune(connection):
    """Sends frames at once, and has the kernel notice a broker that vanished without closing."""
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    connection.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
    for name, value in TCP_PROBES.items():
        if hasattr(socket, name):
            connection.setsockopt(socket.IPPROTO_TCP, getattr(socket, name), value)


def serve(options):
    session = Session()
    prefix = f"railhil/{options.bench_id}/tcu/"
    state_topic = f"railhil/{options.bench_id}/state"
    routes = {
        prefix + "sensors": (frames_pb2.TcuSensorFrame, session.on_sensors, prefix + "command"),
        prefix + "bench": (link_pb2.BenchMessage, session.on_bench, prefix + "controller"),
    }

    def on_connect(client, _data, _flags, code):
        if code != mqtt.CONNACK_ACCEPTED:
            sys.exit(mqtt.connack_string(code))
        tune(client.socket())
        for topic in (state_topic, *routes):  # Sensors before bench, so that no frame is missed.
            client.subscribe(topic)
        log(f"connected to {options.host}:{options.port}")

    def on_message(client, _data, received):
        if received.topic == state_topic and received.payload == b"offline":
            session.leave()
        if received.retain or received.topic not in routes:
            return
        kind, handle, answer_topic = routes[received.topic]
        try:
            answer = handle(kind.FromString(received.payload))
        except DecodeError:
            log(f"ignored a message on {received.topic} that does not decode")
            return
        if answer is not None:
            client.publish(answer_topic, answer.SerializeToString())

    # paho-mqtt 2 must be told which callback signatures are meant; 1 has only these.
    api = [mqtt.CallbackAPIVersion.VERSION1] if hasattr(mqtt, "CallbackAPIVersion") else []
    client = mqtt.Client(*api, client_id=f"tcu{session.controller_id:x}", clean_session=True)
    client.on_connect, client.on_message = on_connect, on_message
    client.on_disconnect = lambda *_: session.leave()
    goodbye = session.message(0, goodbye=link_pb2.Goodbye())
    client.will_set(prefix + "controller", goodbye.SerializeToString())
    if options.user:
        client.username_pw_set(options.user, os.environ.get("RAILHIL_PASSWORD"))
    if options.ca:
        client.tls_set(options.ca)
    client.reconnect_delay_set(min_delay=0.2, max_delay=1)
    log(f"waiting for a broker at {options.host}:{options.port}")
    client.connect_async(options.host, options.port, keepalive=KEEP_ALIVE_S)
    client.loop_forever(retry_first_connection=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("host", help="the broker's host")
    parser.add_argument("port", type=int, help="the broker's port")
    parser.add_argument("--bench-id", default="default", help="the bench's --bench-id")
    parser.add_argument("--user", help="the user name at the broker")
    parser.add_argument("--ca", metavar="FILE", help="use TLS and trust this PEM certificate")
    try:
        serve(parser.parse_args())
    except KeyboardInterrupt:
        pass  # Leaving without an MQTT disconnect makes the broker send the Goodbye.


if __name__ == "__main__":
    main()
