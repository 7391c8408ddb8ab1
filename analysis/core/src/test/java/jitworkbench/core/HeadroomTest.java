package jitworkbench.core;

import static jitworkbench.core.Lines.exact;
import static jitworkbench.core.Lines.product;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jitworkbench.core.Headroom.Rise;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class HeadroomTest {
  private static Headroom headroom(Line line) {
    return Analyses.of(line).headroom(Budget.unlimited());
  }

  private static Line.Builder single(Object production, int setup) {
    return Line.builder()
        .product(product("A", production, 2, 100, 25, 100))
        .setups((p, q) -> exact(setup));
  }

  @Test
  void aThresholdOf25LastsASetupThatUses20WithAQuarterMore() {
    assertThat(headroom(single(10, 10).build()))
        .isEqualTo(new Headroom(new Rise(25, false), new Rise(25, false), false));
  }

  @Test
  void usageEndsAtProductionAndSetupsOfNoTimeHaveNoEnd() {
    assertThat(headroom(single(2.21, 0).build()))
        .isEqualTo(new Headroom(new Rise(10, false), new Rise(1000, true), false));
  }

  @Test
  void theOwnTimeOfASetupNodeRisesToo() {
    Network network =
        new Network(
            List.of(
                Network.Node.idle("Wait"),
                new Network.Node("To", Network.Kind.SETUP, "A", exact(10)),
                Network.Node.refill("Fill", "A")),
            List.of(
                new Network.Arc("Wait", "To"),
                new Network.Arc("To", "Fill"),
                new Network.Arc("Fill", "Wait")));
    assertThat(headroom(single(10, 1).network(network).build()).setups().percent()).isEqualTo(25);
  }

  @Property(tries = 20, seed = "2", shrinking = ShrinkingMode.OFF)
  void theExactSafeSetsHoldTheStartAtTheRiseInUsage(@ForAll long seed) {
    Line line = Lines.random(seed, 2, 2);
    Assume.that(Exact.of(line).filter(exact -> exact.sets().entry().isPresent()).isPresent());
    Rational factor = Rational.of(100 + headroom(line).usage().percent(), 100);
    Line.Builder busier = line.toBuilder();
    line.products()
        .forEach(p -> busier.replace(p.with(Product.Property.USAGE, p.usage().times(factor))));
    Exact.of(busier.build()).ifPresent(exact -> assertThat(exact.sets().entry()).isPresent());
  }
}
