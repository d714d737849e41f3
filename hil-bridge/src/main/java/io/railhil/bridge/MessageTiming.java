package io.railhil.bridge;

import io.railhil.bridge.timing.Distribution;

/**
 * How one message on a unit's bus fared in a run.
 *
 * @param times of one that the bench sends, how late it left; of any other, the time since the last
 * @param bad those that were refused as damaged or out of range; of one sent, those with a clipped
 *     value
 * @param repeated those whose counter had not moved on
 * @param lost those that its counter skipped, or that the port could not send
 */
public record MessageTiming(
    String name,
    boolean sent,
    double periodMs,
    long count,
    Distribution times,
    long bad,
    long repeated,
    long lost) {}
