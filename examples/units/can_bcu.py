#!/usr/bin/python3
"""A blended brake for the locomotive of locomotive.dbc. It knows the bus and nothing else.

Usage: can_bcu.py slcan socket://127.0.0.1:5100, or can_bcu.py socketcan can0
"""
import logging
import pathlib
import sys
import time

import can

logging.disable(logging.WARNING)  # canmatrix warns of each format that it lacks a library for.
import canmatrix.formats  # noqa: E402

PERIOD_S = 0.01
TIMEOUT_S = 0.1
SERVICE_KN = 106.7
TOUCH_KPA, SERVICE_KPA, EMERGENCY_KPA = 30, 340, 380
JERK_MPS3 = 0.7
HOLDING_SHARE = 0.7
AXLES = "1234"
NEEDED = ("Cab", "Wheels", "Consist", "Traction", "Available")


def crc8(data):
    """SAE J1850."""
    register = 0xFF
    for byte in data:
        register ^= byte
        for _ in range(8):
            register = (register << 1 ^ (0x1D if register & 0x80 else 0)) & 0xFF
    return register ^ 0xFF


class Brake:
    """Air gives what the electric brake cannot, and all once that fades."""

    def __init__(self):
        self.demand_kn = 0

    def cycle(self, heard):
        cab, traction = heard["Cab"], heard["Traction"]
        ramp_kn = JERK_MPS3 * heard["Consist"]["Inertia"] / 1000 * PERIOD_S
        wanted_kn = cab["Brake"] / 100 * SERVICE_KN
        self.demand_kn += max(-ramp_kn, min(ramp_kn, wanted_kn - self.demand_kn))
        blending = traction["Age"] < 150 and not traction["Fading"]
        electric_kn = sum(heard["Available"].values()) / 1000 if blending else 0
        air = max(0, self.demand_kn - electric_kn) / SERVICE_KN
        holding = not any(heard["Wheels"].values()) and not cab["Throttle"]
        air = max(air, HOLDING_SHARE if holding else 0)
        near = air > 0 or (traction["FadeSoon"] and self.demand_kn > 0)
        kpa = TOUCH_KPA + air * (SERVICE_KPA - TOUCH_KPA) if near else 0
        status = {"CutOut": 1, "Holding": holding, "Inhibit": wanted_kn > 0}
        return kpa, dict(status, Request=self.demand_kn)


def send(bus, frame, values, life):
    raw = {signal.name: 0 for signal in frame.signals}
    for name, value in dict(values, Life=life % 16).items():
        raw[name] = round(value / float(frame.signal_by_name(name).factor))
    data = frame.encode(raw)
    data[-1] = crc8(data[:-1])
    bus.send(can.Message(arbitration_id=frame.arbitration_id.id, is_extended_id=False, data=data))


def listen(bus, frames, heard, heard_at, until):
    """Keeps each message's newest values. A Cab with a wrong CRC or an old count is dropped."""
    while (left := until - time.monotonic()) > 0:
        message = bus.recv(left)
        frame = message and frames.get(message.arbitration_id)
        if frame:
            values = {k: float(v.phys_value) for k, v in frame.decode(message.data).items()}
            if frame.name != "Cab" or (values["Crc"] == crc8(message.data[:-1])
                                       and values["Life"] != heard.get("Cab", {}).get("Life")):
                heard[frame.name], heard_at[frame.name] = values, time.monotonic()


def main(interface, channel):
    dbc = canmatrix.formats.loadp_flat(str(pathlib.Path(__file__).with_name("locomotive.dbc")))
    frames = {dbc.frame_by_name(name).arbitration_id.id: dbc.frame_by_name(name) for name in NEEDED}
    heard, heard_at, brake, life = {}, {}, Brake(), 0
    with can.Bus(interface=interface, channel=channel, bitrate=500000, sleep_after_open=0) as bus:
        due = time.monotonic()
        while True:
            due = max(due + PERIOD_S, time.monotonic() + PERIOD_S / 2)
            listen(bus, frames, heard, heard_at, due)
            if any(heard_at.get(name, 0) < due - TIMEOUT_S for name in NEEDED) \
                    or heard["Cab"]["Emergency"]:
                kpa, status = EMERGENCY_KPA, {"Inhibit": 1}
            else:
                kpa, status = brake.cycle(heard)
            life += 1
            send(bus, dbc.frame_by_name("BrakeDemand"), {"Cylinder" + n: kpa for n in AXLES}, life)
            send(bus, dbc.frame_by_name("BrakeStatus"), status, life)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
