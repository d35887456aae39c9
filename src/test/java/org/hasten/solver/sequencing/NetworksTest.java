package org.hasten.solver.sequencing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hasten.model.Precedence;
import org.hasten.solver.support.SearchBudget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each method for networks by itself, since in a whole search one makes up for another's fault. */
class NetworksTest {
  private static final long AMPLE = 1L << 30;

  /** The smallest network that is not series-parallel. */
  private static final Precedence N = Precedence.of(new int[][] {{}, {}, {0, 1}, {1}});

  @Test
  void twoBlocksInARowAreOneJob() {
    // x → 2x + 3, and then x → 5x + 7, is x → 10x + 22.
    Block both = Block.of(3, 1).then(Block.of(7, 4));
    assertThat(new double[] {both.cost(), both.discount(), both.loss()})
        .containsExactly(new double[] {2.2, 0.1, 0.9}, within(1e-15));
  }

  /** Valdes, Tarjan and Lawler 1982: an order is series-parallel if no four jobs form an N. */
  @Test
  void exactlyTheNetworksWithNoNAreDecomposedAndTheirOrderIsTheBest() {
    int decomposed = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed * 7919L);
      Precedence network = network(7, random);
      var found = Decomposition.of(network, work(AMPLE));
      assertThat(found.isPresent()).as("seed %d", seed).isEqualTo(!hasN(network));
      if (found.isPresent()) {
        Block[] blocks = jobs(7, random).blocks();
        assertThat(Block.value(blocks, found.get().bestOrder(blocks)))
            .as("seed %d", seed)
            .isCloseTo(optimum(blocks, network), withinPercentage(1e-9));
        decomposed++;
      }
    }
    assertThat(decomposed).isBetween(30, 270);
  }

  @Test
  void aDecompositionGivesUpWhenItsWorkRunsOut() {
    Precedence diamond = Precedence.of(new int[][] {{}, {0}, {0}, {1, 2}});
    assertThat(Decomposition.of(diamond, work(AMPLE))).isPresent();
    assertThat(Decomposition.of(diamond, work(100))).isEmpty();
  }

  @Test
  void branchAndBoundFindsTheOptimumFromAPoorStartAndItsBoundHoldsWhenCutShort() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed * 7919L);
      Precedence network = twoLayers(random);
      Block[] blocks = longThenShort(random);
      double optimum = optimum(blocks, network);
      for (long units : new long[] {2_000, 20_000, AMPLE}) {
        Incumbent best = new Incumbent(blocks, network.topologicalOrder(), order -> {});
        double bound = new BranchAndBound(blocks, network, best).search(work(units));
        assertThat(bound).as("seed %d", seed).isLessThan(optimum * (1 + 1e-9));
        if (units == AMPLE) {
          assertThat(bound).as("seed %d", seed).isEqualTo(best.value());
          assertThat(best.value()).as("seed %d", seed).isCloseTo(optimum, withinPercentage(1e-7));
        }
      }
    }
  }

  @Test
  void aDescentEndsWhereNoJobIsBetterElsewhereAndKicksThenFindTheOptimum() {
    int solved = 0;
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed * 7919L);
      Precedence network = twoLayers(random);
      Block[] blocks = longThenShort(random);
      LocalSearch search = new LocalSearch(blocks, network);
      Incumbent best =
          new Incumbent(
              blocks, search.descend(network.topologicalOrder().clone(), work(AMPLE)), order -> {});
      assertThat(bestInsertion(blocks, network, best.order()))
          .isGreaterThan(best.value() * (1 - 1e-12));
      search.explore(best, 50, work(AMPLE));
      assertThat(keeps(network, best.order())).as("seed %d", seed).isTrue();
      solved += best.value() < optimum(blocks, network) * (1 + 1e-12) ? 1 : 0;
    }
    assertThat(solved).isEqualTo(60);
  }

  @ParameterizedTest
  @EnumSource
  void theMultipliersCloseMostOfWhatTheForestLeaves(Direction direction) {
    double leftAtFirst = 0;
    double leftAtLast = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed * 7919L);
      Precedence network = twoLayers(random);
      Block[] blocks = longThenShort(random);
      double optimum = optimum(blocks, network);
      Forest forest =
          Forest.within(network, direction, Orders.positions(network.topologicalOrder()));
      double first =
          new ForestRelaxation(blocks, network, forest).bound(optimum, 1, work(AMPLE), hint -> {});
      double last =
          new ForestRelaxation(blocks, network, forest)
              .bound(optimum, 300, work(AMPLE), hint -> {});
      assertThat(last).as("seed %d", seed).isBetween(first, optimum * (1 + 1e-12));
      leftAtFirst += 1 - first / optimum;
      leftAtLast += 1 - last / optimum;
    }
    assertThat(leftAtLast).isLessThan(leftAtFirst / 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 5_000})
  void keysThatDifferOnlyInTheirLastBitsAreSortedAndTiesStay(int size) {
    Random random = new Random(size);
    double[] keys = new double[size];
    Arrays.setAll(
        keys,
        i ->
            Math.scalb(
                1 + random.nextInt(4) / 7.0 + random.nextInt(9) * 1e-7,
                90 * random.nextInt(3) - 90));
    assertThat(StableSort.positions(keys))
        .containsExactly(
            IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> keys[i]))
                .mapToInt(i -> i)
                .toArray());
  }

  @Test
  void costsBeyondADoubleProveNothingButNoCostAtAllIsOptimal() {
    double[] growth = {1, 2, 3, 4};
    double[] overflowed = {1, Double.POSITIVE_INFINITY, 0, 1};
    Sequencer sequencer = new Sequencer(N, work(AMPLE));
    assertThat(sequencer.sequence(new AffineJobs(overflowed, growth), work(AMPLE)).boundRatio())
        .isZero();
    assertThat(sequencer.sequence(new AffineJobs(new double[4], growth), work(AMPLE)).boundRatio())
        .isOne();
  }

  /** A search sequences again and again, and would never end if that were free. */
  @Test
  void everyMethodSpendsWorkAndSeriesParallelMoreThanAChain() {
    long none = spent(Precedence.none(4));
    long chain = spent(Precedence.of(new int[][] {{}, {0}, {1}, {2}}));
    long diamond = spent(Precedence.of(new int[][] {{}, {0}, {0}, {1, 2}}));
    assertThat(none).isPositive();
    assertThat(chain).isPositive().isLessThan(diamond);
    assertThat(spent(N)).isGreaterThan(chain);
  }

  /** Short jobs that wait for long ones, in two layers, leave the most to search. */
  private static Precedence twoLayers(Random random) {
    int[][] predecessors = new int[14][];
    Arrays.setAll(predecessors, job -> random.ints(job < 7 ? 0 : 3, 0, 7).distinct().toArray());
    return Precedence.of(predecessors);
  }

  private static Block[] longThenShort(Random random) {
    Block[] blocks = new Block[14];
    Arrays.setAll(
        blocks, job -> Block.of(random.nextDouble(job < 7 ? 50 : 5), random.nextDouble(0.5)));
    return blocks;
  }

  /** The least value of the feasible orders with one job moved. */
  private static double bestInsertion(Block[] blocks, Precedence network, int[] order) {
    double least = Double.POSITIVE_INFINITY;
    for (int move = 0; move < order.length * order.length; move++) {
      List<Integer> jobs = new ArrayList<>(Arrays.stream(order).boxed().toList());
      jobs.add(move % order.length, jobs.remove(move / order.length));
      int[] moved = jobs.stream().mapToInt(job -> job).toArray();
      least = keeps(network, moved) ? Math.min(least, Block.value(blocks, moved)) : least;
    }
    return least;
  }

  private static boolean keeps(Precedence network, int[] order) {
    int done = 0;
    for (int job : order) {
      for (int predecessor : network.predecessors(job)) {
        if ((done >> predecessor & 1) == 0) {
          return false;
        }
      }
      done |= 1 << job;
    }
    return Integer.bitCount(done) == network.size();
  }

  private static long spent(Precedence network) {
    SearchBudget work = work(AMPLE);
    new Sequencer(network, work(AMPLE)).sequence(jobs(4, new Random(1)), work);
    return AMPLE - work.left();
  }

  /** By dynamic programming over the sets of jobs that have run. */
  private static double optimum(Block[] blocks, Precedence network) {
    double[] rest = new double[1 << blocks.length];
    for (int done = rest.length - 2; done >= 0; done--) {
      rest[done] = Double.POSITIVE_INFINITY;
      for (int job = 0; job < blocks.length; job++) {
        int before = done;
        if ((done >> job & 1) == 0
            && Arrays.stream(network.predecessors(job)).allMatch(p -> (before >> p & 1) == 1)) {
          double value = blocks[job].cost() + blocks[job].discount() * rest[done | 1 << job];
          rest[done] = Math.min(rest[done], value);
        }
      }
    }
    return rest[0];
  }

  /** Whether there are jobs with a and b before c, b before d, and no other relation. */
  private static boolean hasN(Precedence network) {
    int n = network.size();
    int[] above = new int[n];
    for (int job = 0; job < n; job++) {
      for (int predecessor : network.predecessors(job)) {
        above[job] |= above[predecessor] | 1 << predecessor;
      }
    }
    for (int code = 0; code < n * n * n * n; code++) {
      int a = code % n;
      int b = code / n % n;
      int c = code / n / n % n;
      int d = code / n / n / n;
      int four = 1 << a | 1 << b | 1 << c | 1 << d;
      if (Integer.bitCount(four) == 4
          && ((above[a] | above[b]) & four) == 0
          && (above[c] & four) == (1 << a | 1 << b)
          && (above[d] & four) == 1 << b) {
        return true;
      }
    }
    return false;
  }

  /** Each job's predecessors have lower numbers. */
  private static Precedence network(int size, Random random) {
    int[][] predecessors = new int[size][];
    Arrays.setAll(
        predecessors,
        job -> IntStream.range(0, job).filter(earlier -> random.nextInt(size) < 3).toArray());
    return Precedence.of(predecessors);
  }

  private static AffineJobs jobs(int size, Random random) {
    return new AffineJobs(
        random.doubles(size, 1, 50).toArray(), random.doubles(size, 0.01, 0.5).toArray());
  }

  private static SearchBudget work(long units) {
    return SearchBudget.of(units, () -> {});
  }
}
