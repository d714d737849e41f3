package io.railhil.bridge.timing;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Requests to Linux's scheduler. Each is a wish: on another system, or without the privilege that
 * it needs, it changes nothing. A thread is given by Linux's id for it, and 0 is the caller.
 */
public final class Scheduler {
  static final int CALLER = 0;

  /** The name of a hastened thread, by which a bench finds it in a process that it has started. */
  static final String HASTENED = "railhil-prompt";

  private static final int ORDINARY = 0;
  private static final int FIRST_IN_FIRST_OUT = 1;
  private static final int IDLE = 5;
  private static final int HIGHEST_PRIORITY = 99;
  private static final int RESET_ON_FORK = 1;
  private static final int MASK_WORDS = 16;
  private static final int ATTRIBUTE_BYTES = 48;

  /** The shortest slice that Linux grants. From 6.12, such a thread goes first when it wakes. */
  private static final int SHORT_SLICE_NS = 100_000;

  /** The number of sched_setattr, for which older C libraries have no function. */
  private static final long SET_ATTRIBUTES = Platform.isIntel() ? 314 : 274;

  private static final boolean REACHABLE = isReachable();

  private Scheduler() {}

  private static boolean isReachable() {
    try {
      return Platform.isLinux()
          && List.of("x86-64", "aarch64").contains(Platform.ARCH)
          && function("sched_getcpu").invokeInt(new Object[0]) >= 0;
    } catch (LinkageError noNativeAccess) {
      return false;
    }
  }

  private static Function function(String name) {
    return Function.getFunction(Platform.C_LIBRARY_NAME, name);
  }

  private static int call(String name, Object... arguments) {
    return REACHABLE ? function(name).invokeInt(arguments) : -1;
  }

  /** Returns the core that the caller is on, or -1. */
  static int presentCore() {
    return call("sched_getcpu");
  }

  /** Returns the cores that a thread may use, or none if that cannot be told. */
  static BitSet cores(int thread) {
    long[] mask = new long[MASK_WORDS];
    call("sched_getaffinity", thread, (long) MASK_WORDS * Long.BYTES, mask);
    return BitSet.valueOf(mask);
  }

  static void confine(int thread, BitSet cores) {
    call(
        "sched_setaffinity",
        thread,
        (long) MASK_WORDS * Long.BYTES,
        Arrays.copyOf(cores.toLongArray(), MASK_WORDS));
  }

  /** Gives a thread that works in short bursts a short slice, or the usual one again. */
  static void shortSlice(int thread, boolean wanted) {
    request(thread, ORDINARY, 0, wanted ? SHORT_SLICE_NS : 0);
  }

  /**
   * Has the calling thread, which sleeps between short bursts, run as soon as it wakes. It gets the
   * lowest real-time priority where that is permitted, and otherwise a short slice.
   */
  public static void hasten() {
    Thread.currentThread().setName(HASTENED);
    if (!request(CALLER, FIRST_IN_FIRST_OUT, 1, 0)) {
      shortSlice(CALLER, true);
    }
  }

  /** Lets the calling thread go before every other, and returns whether that was permitted. */
  static boolean outrankAll() {
    return request(CALLER, FIRST_IN_FIRST_OUT, HIGHEST_PRIORITY, 0);
  }

  /** Lets the calling thread run only when no other wants its core. Returns whether that worked. */
  static boolean demote() {
    if (!REACHABLE) {
      return false;
    }
    giveWay(); // Loading it takes locks, which a thread in the idle class could hold for long.
    return request(CALLER, IDLE, 0, 0);
  }

  /**
   * Gives the core away, once {@link #demote} has worked. Unlike {@link Thread#yield} it waits in
   * native code, where a thread that is kept waiting does not hold up the garbage collector.
   */
  static void giveWay() {
    Direct.sched_yield();
  }

  /** A call that is made too often to allocate its arguments. */
  private static final class Direct {
    static {
      Native.register(Platform.C_LIBRARY_NAME);
    }

    @SuppressWarnings("checkstyle:MethodName") // It is the C function's name.
    static native int sched_yield();
  }

  /** Returns true if a thread is in the class that threads usually have. */
  private static boolean isOrdinary(int thread) {
    return (call("sched_getscheduler", thread) & 0xff) == ORDINARY;
  }

  /** A class and a nice value that the user has chosen are kept. */
  private static boolean request(int thread, int policy, int priority, int sliceNs) {
    if (!isOrdinary(thread)) {
      return false;
    }
    int nice = call("getpriority", 0, thread);
    int[] attributes = {
      ATTRIBUTE_BYTES,
      policy,
      policy == FIRST_IN_FIRST_OUT ? RESET_ON_FORK : 0,
      0,
      nice,
      priority,
      sliceNs,
      0,
      0,
      0,
      0,
      0
    };
    return call("syscall", SET_ATTRIBUTES, (long) thread, attributes, 0L) == 0;
  }
}
