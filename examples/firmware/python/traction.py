"""A small traction control law: the throttle's share of the effort curve, with a jerk limit.

It leaves current control to the drives and offers no electric brake, so the BCU brakes by air.
It has no slip control. Replace it with your own; tcu.py is the link and can stay.
"""

from railhil.v1 import frames_pb2

BCU_TIMEOUT_US = 100_000


def force_at(curve, speed_mps):
    """Returns a ForceCurve's newtons: linear between points, level beyond, capped by power."""
    points = list(zip(curve.speed_mps, curve.force_n))
    force_n = points[0][1] if speed_mps <= points[0][0] else points[-1][1]
    for (low_mps, low_n), (high_mps, high_n) in zip(points, points[1:]):
        if low_mps < speed_mps <= high_mps:
            force_n = low_n + (high_n - low_n) * (speed_mps - low_mps) / (high_mps - low_mps)
    return min(force_n, curve.power_w / speed_mps) if speed_mps > 0 else force_n


class Traction:
    """The controller's state for one run."""

    # Optional: what the bench calls own_values and the bits of diagnostics.
    VALUE_NAMES = ("reference_kmh", "wanted_kn")
    CODE_NAMES = ("bcu silent",)

    def __init__(self, setup):
        """Raises ValueError, with the reason for the bench, if it cannot drive the vehicle."""
        self.vehicle = setup.vehicle
        self.drives = len(self.vehicle.drive.converter)
        if not self.drives or not self.vehicle.effort.force_n:
            raise ValueError("the vehicle has no drives")
        rise_n_per_s = self.vehicle.jerk_limit_mps3 * self.vehicle.train_inertia_kg
        self.ramp_n = rise_n_per_s * setup.period_us * 1e-6
        self.force_n = 0.0

    def cycle(self, sensors):
        """Returns the TcuCommandFrame for a TcuSensorFrame, without its header."""
        speed_mps = sum(abs(each) for each in sensors.drive_speed_mps) / self.drives
        forbidden = sensors.emergency or sensors.bcu_age_us > BCU_TIMEOUT_US
        wanted_n = sensors.throttle * force_at(self.vehicle.effort, speed_mps)
        if forbidden or sensors.bcu_traction_inhibit or sensors.direction == 0:
            wanted_n = 0.0

        change_n = wanted_n - self.force_n
        self.force_n += max(-self.ramp_n, min(self.ramp_n, change_n))
        if forbidden:
            self.force_n = 0.0

        achieved_n = sum(abs(each) for each in sensors.rim_force_n)
        return frames_pb2.TcuCommandFrame(
            enable_mask=0 if forbidden else (1 << self.drives) - 1,
            force_control=True,
            rim_force_n=[sensors.direction * self.force_n / self.drives] * self.drives,
            traction_n=achieved_n,
            traction_settled=wanted_n > 0 and achieved_n >= 0.9 * wanted_n,
            diagnostics=int(sensors.bcu_age_us > BCU_TIMEOUT_US),
            own_values=[3.6 * speed_mps, wanted_n / 1000],
        )
