package jitworkbench.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import jitworkbench.core.internal.geometry.Polytope;
import jitworkbench.core.internal.geometry.Unions;
import jitworkbench.core.internal.line.FastLine;
import jitworkbench.core.internal.line.Meter;
import jitworkbench.core.internal.line.Moves;
import jitworkbench.core.internal.proof.AllSequences;
import jitworkbench.core.internal.proof.Checker;
import jitworkbench.core.internal.proof.Proof;
import jitworkbench.core.internal.proof.ProofTree;
import jitworkbench.core.internal.proof.WaitingCheck;
import jitworkbench.core.internal.regions.FixedPoint;
import jitworkbench.core.internal.regions.RegionProofs;
import jitworkbench.core.internal.regions.Sets;
import jitworkbench.core.internal.search.CycleSearch;
import jitworkbench.core.internal.search.Exhaustive;
import jitworkbench.core.internal.search.NoWayOut;
import jitworkbench.core.internal.search.Queue;
import org.junit.jupiter.api.Test;

/**
 * Holds each kind of proof to the exact fixed point on random lines. The public API shows only the
 * proof that wins, so this test calls the searches one by one.
 */
class ProofsTest {
  private static final int LINES = Integer.getInteger("jit.lines", 2000);

  private final Map<String, Integer> seen = new TreeMap<>();
  private final Map<String, Proof> lastOfKind = new HashMap<>();

  private static <T> Optional<T> search(Function<Meter, Optional<T>> search) {
    return Meter.unlessStopped(() -> search.apply(Meter.upTo(200_000, Budget.unlimited())));
  }

  private static boolean holds(Moves moves, Proof proof) {
    return Checker.holds(moves, proof, new Meter(Budget.unlimited()));
  }

  @Test
  void everyKindAgreesWithTheFixedPoint() {
    for (long seed = 0; seed < LINES; seed++) {
      Line line = Lines.random(seed * 7919, 1, seed % 20 == 0 ? 4 : 3);
      String which = "line " + seed;
      Exact.of(line).ifPresent(exact -> compare(new FastLine(Moves.of(line)), exact, which));
    }
    assertThat(seen)
        .containsKeys(
            "Cycle",
            "Waiting",
            "Regions",
            "Exhaustion",
            "Dominance",
            "AllSequences",
            "Shrinking",
            "LOAD",
            "SETUP_SHARE",
            "NEVER_MADE",
            "LOW_THRESHOLD",
            "LONG_RUN")
        .allSatisfy((kind, count) -> assertThat(count).as(kind).isGreaterThanOrEqualTo(3));
  }

  private void compare(FastLine line, FixedPoint exact, String which) {
    Sets sets = exact.sets();
    boolean safe = sets.entry().isPresent();
    // A proof that was made for another line may hold by chance, but never against the truth.
    lastOfKind.values().stream()
        .filter(proof -> holds(line.moves, proof))
        .forEach(proof -> assertThat(proof instanceof Proof.Safe).as(which).isEqualTo(safe));
    List<Optional<? extends Proof>> ofStart =
        List.of(
            search(meter -> CycleSearch.byDives(line, meter, path -> {})),
            search(meter -> CycleSearch.byAnnealing(line, meter)),
            search(meter -> CycleSearch.byWeaving(line, meter)),
            search(
                meter ->
                    Queue.bounds(line, meter)
                        .flatMap(bounds -> Queue.fromStart(line, bounds, meter))),
            search(meter -> Exhaustive.search(line, 1000, meter)).map(Exhaustive.Result::proof),
            search(meter -> NoWayOut.fromStart(line, 1000, meter)),
            Optional.of(
                    safe
                        ? RegionProofs.safe(
                            sets, sets.entry().getAsInt(), new Meter(Budget.unlimited()))
                        : RegionProofs.doomed(exact.history()))
                .filter(proof -> line.size < 4 && sets.count() < 12));
    for (Proof proof : ofStart.stream().<Proof>flatMap(Optional::stream).toList()) {
      assertThat(proof instanceof Proof.Safe).as("%s: %s", which, proof).isEqualTo(safe);
      note(line.moves, proof, which);
    }
    if (search(meter -> Optional.of(AllSequences.end(line.moves, meter))).orElse(false)) {
      assertThat(safe).as("%s: all sequences end", which).isFalse();
      seen.merge("AllSequences", 1, Integer::sum);
    }
    for (Proof proof :
        List.of(NoWayOut.byArithmetic(line.moves), search(meter -> NoWayOut.bySubset(line, meter)))
            .stream()
            .<Proof>flatMap(Optional::stream)
            .toList()) {
      assertThat(sets.count()).as("%s: %s", which, proof).isZero();
      note(line.moves, proof, which);
    }
    search(meter -> Optional.of(CycleSearch.fromAnywhere(line, meter)))
        .ifPresent(cycle -> assertInside(cycle.box(), sets, which));
    search(meter -> Queue.bounds(line, meter))
        .ifPresent(
            bounds ->
                assertInside(new WaitingCheck(line.moves, bounds.waits()).box(0), sets, which));
  }

  private void note(Moves moves, Proof proof, String which) {
    String kind =
        proof instanceof Proof.Shortfall claim
            ? claim.argument().name()
            : proof.getClass().getSimpleName();
    assertThat(holds(moves, ProofTree.read(ProofTree.of(moves, proof))))
        .as("%s: %s", which, proof)
        .isTrue();
    seen.merge(kind, 1, Integer::sum);
    lastOfKind.put(kind, proof);
  }

  private static void assertInside(Proof.Box box, Sets sets, String which) {
    Unions unions = new Unions(sets.faces().box(box.node()), new Meter(Budget.unlimited()));
    Polytope piece = Sets.of(sets.faces(), List.of(box)).at(box.node()).get(0);
    assertThat(unions.covers(sets.at(box.node()), piece)).as("%s: %s", which, box).isTrue();
  }
}
