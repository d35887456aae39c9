package org.hasten.http;

import io.vertx.core.Context;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Consumer;
import org.hasten.model.Feature;
import org.hasten.model.Limits;
import org.hasten.model.Place;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.solver.Solver;

/**
 * Admission control, which keeps the server within its heap. A call reserves the most memory that a
 * body of its length could need. If that is not free, the call queues, and after a timeout gets a
 * 503. Small calls reserve nothing. A shop needs several times more than other problems of its
 * length, so it adds to its reservation once it has been read.
 */
@Singleton
final class Admission {
  private static final double SHARE_OF_HEAP = 0.5;

  /** No one call reserves more of that share, so that modest calls run beside the largest. */
  private static final double LARGEST_PART = 0.8;

  /**
   * More large calls at once would starve the small ones of processor time. Up to three per core of
   * one size may be searching or queuing in {@link SearchGate}, which leaves three for other work.
   */
  private static final int CALLS_PER_CORE = 6;

  private static final long SMALL_CALL_BYTES = 768 << 10;
  private static final long BYTES_PER_JOB = 1 << 10;
  private static final long BYTES_PER_JOB_ON_A_PAGE = 8 << 10;
  private static final int COPIES_OF_BODY = 4;

  // Measured at the peak of a search, where the interior-point method holds its factorisation.
  private static final long BYTES_PER_SHOP_JOB = 4 << 10;
  private static final long BYTES_PER_SHOP_LINK = 128;

  /** The length of {@code {"workload":1},}. In a packed workbook a job can take a single byte. */
  private static final int SHORTEST_JSON_JOB = 15;

  private static final long LONGEST_WAIT_MILLIS = 8_000;

  /**
   * A worker goes on for a while after its client has disconnected: it reads to the end, and stops
   * at its search's next checkpoint. Its memory stays reserved for the longest search that a call
   * may ask for, plus this long, since it may first wait for its turn to search.
   */
  private static final long DISCONNECT_GRACE_MILLIS = 2_000;

  /** What an admitted call may go on to ask for: a shop's memory, and its size's turn to search. */
  record Pass(Consumer<Problem> reserveFor, Solver.Gate gate) {}

  private final Limits limits;
  private final SearchGate searches;
  private final long capacity;
  private final Reservations memory;
  private final long longestWaitMillis;

  @Inject
  Admission(Limits limits, SearchGate searches) {
    this(
        limits,
        searches,
        (long) (Runtime.getRuntime().maxMemory() * SHARE_OF_HEAP),
        CALLS_PER_CORE * Runtime.getRuntime().availableProcessors(),
        LONGEST_WAIT_MILLIS);
  }

  Admission(
      Limits limits, SearchGate searches, long capacity, int mostCalls, long longestWaitMillis) {
    this.limits = limits;
    this.searches = searches;
    this.capacity = capacity;
    this.memory = new Reservations(capacity, mostCalls);
    this.longestWaitMillis = longestWaitMillis;
  }

  static Refusal busy() {
    return Refusal.of(Refusal.Kind.BUSY, Place.ROOT, "http.busy");
  }

  int waiting() {
    return memory.waiting();
  }

  void install(@Observes @Priority(Stage.ADMISSION) Router router) {
    router.post().order(Stage.FIRST).handler(this::admit);
  }

  private void admit(RoutingContext call) {
    int bodyLength = new Call(call).bodyLength();
    long need = worstCase(call.request().path(), bodyLength);
    if (need <= SMALL_CALL_BYTES) {
      call.next();
      return;
    }
    // A body in chunks has had its own turn for room, and would lose it among those of its length.
    boolean declared = call.request().headers().contains(HttpHeaders.CONTENT_LENGTH);
    int size = declared ? bodyLength : -bodyLength;
    Context eventLoop = call.vertx().getOrCreateContext();
    Reservations.Ticket ticket =
        memory.request(capped(need), size, () -> eventLoop.runOnContext(granted -> call.next()));
    long arrival = System.nanoTime();
    Solver.Gate gate = () -> searches.enter(size, Duration.ofNanos(System.nanoTime() - arrival));
    new Call(call).keepPass(new Pass(problem -> reserveFor(problem, ticket), gate));
    long timeout =
        call.vertx()
            .setTimer(
                longestWaitMillis,
                late -> {
                  if (ticket.withdraw()) {
                    call.fail(busy());
                  }
                });
    call.addBodyEndHandler(answered -> ticket.release());
    call.addEndHandler(
        ended -> {
          call.vertx().cancelTimer(timeout);
          if (ended.failed() && !ticket.withdraw()) {
            call.vertx()
                .setTimer(
                    limits.mostSearchMillis() + DISCONNECT_GRACE_MILLIS, done -> ticket.release());
          }
        });
  }

  private void reserveFor(Problem problem, Reservations.Ticket ticket) {
    if (Feature.OF_ONE_MACHINE.containsAll(problem.features())) {
      return;
    }
    int jobs = problem.jobs().size();
    long need = jobs * BYTES_PER_SHOP_JOB + problem.precedence().links() * BYTES_PER_SHOP_LINK;
    if (need > capacity) {
      long mostJobs = jobs * capacity / need;
      long heapMegabytes = (long) Math.ceil(need / SHARE_OF_HEAP / (1 << 20));
      throw Refusal.of(
          Refusal.Kind.TOO_LARGE,
          Place.ROOT.child("jobs"),
          "http.largeShop",
          jobs,
          mostJobs,
          heapMegabytes);
    }
    if (!ticket.growTo(capped(need))) {
      throw busy();
    }
  }

  private long capped(long need) {
    return Math.min(need, (long) (capacity * LARGEST_PART));
  }

  private long worstCase(String path, long bodyBytes) {
    long jobsMemory;
    if (!path.startsWith("/api/")) {
      jobsMemory = Math.min(limits.calculatorJobs(), bodyBytes / 4) * BYTES_PER_JOB_ON_A_PAGE;
    } else {
      long jobs = path.endsWith("-file") ? bodyBytes : bodyBytes / SHORTEST_JSON_JOB;
      jobsMemory = Math.min(limits.jobs(), jobs) * BYTES_PER_JOB;
    }
    return jobsMemory + COPIES_OF_BODY * bodyBytes;
  }
}
