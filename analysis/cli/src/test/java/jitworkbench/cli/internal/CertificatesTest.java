package jitworkbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files under src/test/certificates stand for those that users keep, and must never change. */
class CertificatesTest {
  private static final Path VERSION_1 = Jit.ROOT.resolve("analysis/cli/src/test/certificates/1");
  private static final Path SOLVENTS = Jit.example("solvents");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "cycle,0",
    "waiting,0",
    "regions,0",
    "shortfall,1",
    "exhaustion,1",
    "subset,1",
    "dominance,1",
    "shrinking,1"
  })
  void eachKindOfVersionOneHoldsForItsLineAndNotForItsOpposite(String kind, int exit)
      throws IOException {
    Path line = VERSION_1.resolve(kind + ".jit");
    Path proof = VERSION_1.resolve(kind + ".json");
    Jit own = Jit.run("verify", line, proof, "--json");

    assertThat(own.json().get("holds").getAsBoolean()).isTrue();
    assertThat(own.exit()).isEqualTo(exit);

    String opposite =
        exit == 0
            ? Files.readString(line).replaceAll("default \\d+", "default 90")
            : Files.readString(line)
                .replaceAll("default \\d+", "default 0.1")
                .replaceAll("production \\d+", "production 900");
    Jit other =
        Jit.run("verify", Files.writeString(folder.resolve("a.jit"), opposite), proof, "--json");

    assertThat(other.json().get("holds").getAsBoolean()).isFalse();
    assertThat(other.exit()).isEqualTo(1);
  }

  @Test
  void aSavedProofHoldsForItsStockOnly() {
    Path proof = folder.resolve("proof.json");
    Path press = Jit.example("bomberger");

    assertThat(Jit.run("stability", press, "--certificate", proof).exit()).isZero();
    assertThat(Jit.run("verify", press, proof).exit()).isZero();
    assertThat(Jit.run("verify", press, proof, "--stock", "A=0,B=0").exit()).isEqualTo(1);
    assertThat(Jit.run("verify", SOLVENTS, proof).out()).contains("other products");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{\"format\":\"jit-certificate\",\"version\":1,\"products\":[\"A\"",
        "{\"format\":\"jit-certificate\",\"version\":2}",
        "{\"format\":\"jit-certificate\",\"version\":1,\"products\":[1],\"kind\":\"cycle\"}",
        "{\"a\":[[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]]}"
      })
  void aDamagedFileIsRefused(String text) throws IOException {
    Jit result = Jit.run("verify", SOLVENTS, Files.writeString(folder.resolve("p.json"), text));

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("p.json", "Make a new one");
  }

  @Test
  void aHugeFileIsRefused() throws IOException {
    Path huge = folder.resolve("huge.json");
    try (var file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(21 << 20);
    }
    Jit result = Jit.run("verify", SOLVENTS, huge);

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("20 MB");
  }
}
