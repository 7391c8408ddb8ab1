package jitworkbench.core;

import static jitworkbench.core.Lines.exact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import jitworkbench.core.Certificate.Status;
import org.junit.jupiter.api.Test;

class CertificateTest {
  private static Certificate of(Line line) {
    return Analyses.of(line)
        .stability(Stability.Scope.ANSWERS, Budget.unlimited())
        .certificate()
        .orElseThrow();
  }

  private static Status check(Line line, Certificate certificate) {
    return Analyses.of(line).verify(certificate, Budget.unlimited()).status();
  }

  private static Certificate with(Certificate certificate, String key, Object value) {
    Map<String, Object> tree = new HashMap<>(certificate.tree());
    tree.put(key, value);
    return new Certificate(tree);
  }

  private static Certificate edited(
      Certificate certificate, String key, Consumer<List<Object>> edit) {
    List<Object> list = new ArrayList<>((List<?>) certificate.tree().get(key));
    edit.accept(list);
    return with(certificate, key, list);
  }

  @Test
  void aTamperedCycleIsRejected() {
    Line line = Lines.press();
    Certificate proof = of(line);
    int other = ((Integer) proof.tree().get("node") + 1) % 10;
    assertThat(check(line, proof)).isEqualTo(Status.HOLDS);
    assertThat(
            List.of(
                edited(proof, "pattern", List::clear),
                edited(proof, "pattern", moves -> moves.remove(0)),
                edited(proof, "pattern", moves -> moves.set(0, 999)),
                edited(proof, "leadIn", List::clear),
                edited(proof, "leadIn", moves -> moves.set(0, -1)),
                edited(proof, "low", levels -> levels.set(other, "0")),
                edited(proof, "low", levels -> levels.remove(0)),
                with(proof, "high", proof.tree().get("low")),
                with(proof, "node", other),
                with(proof, "node", 10)))
        .allMatch(tampered -> check(line, tampered) == Status.FAILS);
  }

  @Test
  void aTamperedTreeIsRejected() {
    Line line = Lines.fastA(30);
    Certificate proof = of(line);
    assertThat(proof.start()).isEqualTo(Stability.Start.DOOMED);
    assertThat(check(line, proof)).isEqualTo(Status.HOLDS);
    assertThat(
            List.of(
                with(proof, "tree", List.of(0)),
                with(proof, "tree", List.of(-1)),
                with(proof, "tree", List.of(1, 2, -1)),
                edited(proof, "tree", tree -> tree.remove(tree.size() - 1)),
                edited(proof, "tree", tree -> tree.add(0))))
        .allMatch(tampered -> check(line, tampered) == Status.FAILS);
  }

  @Test
  void aProofForAnotherLineIsRejected() {
    Line press = Lines.press();
    Certificate proof = of(press);
    assertThat(check(Lines.fiveProducts(95), proof)).isEqualTo(Status.FAILS);
    assertThat(
            check(
                press.toBuilder()
                    .replace(press.products().get(6).with(Product.Property.INITIAL, exact(1)))
                    .build(),
                proof))
        .isEqualTo(Status.FAILS);
    assertThat(check(press.toBuilder().setups((p, q) -> exact(2)).build(), proof))
        .isEqualTo(Status.FAILS);
    assertThat(check(Lines.fastA(50), of(Lines.fastA(30)))).isEqualTo(Status.FAILS);
  }

  @Test
  void aDamagedTreeIsRefusedWithItsCause() {
    Certificate proof = of(Lines.fastA(50));
    assertThatThrownBy(() -> with(proof, "version", 2)).hasMessageContaining("version 2");
    assertThatThrownBy(() -> with(proof, "start", "doomed")).hasMessageContaining("\"start\"");
    assertThatThrownBy(() -> with(proof, "leadIn", "x"))
        .hasMessageContaining("\"leadIn\" is damaged");
    assertThatThrownBy(() -> with(proof, "kind", "trust-me")).hasMessageContaining("\"kind\"");
  }
}
