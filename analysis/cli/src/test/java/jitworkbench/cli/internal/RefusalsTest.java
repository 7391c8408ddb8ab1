package jitworkbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gets exit 2, and a message that names the value and the limit. */
class RefusalsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          analyze   | --stock Water=1          | Water      | Acetone
          analyze   | --stock MEK=2501         | 2501       | 2500
          analyze   | --stock MEK=-1           | -1         | 0 or more
          analyze   | --stock MEK=1,MEK=2      | MEK        | twice
          analyze   | --stock MEK=1,5          | 5          | decimal point
          analyze   | --last Water             | Water      | Ethanol
          stability | --time-limit -1          | -1         | 0 or more
          stability | --time-limit 0           | 0          | above 0
          sequence  | --steps 1000000000       | 1000000000 | 10000000
          sequence  | --weights speed=1        | speed      | crash
          sequence  | --weights crash=0        | --weights  | above 0
          sequence  | --lookahead -3           | -3         | --lookahead
          sequence  | --select best            | best       | maxmin
          sequence  | --step 3                 | --step     | --steps
          sweep     | --points 1               | 1          | from 2
          plan      | --floor 20%              | --floor    | --least-setup
          plan      | --least-setup --floor 20 | 20         | below 100%
          """)
  void badFlags(String command, String flags, String value, String limit) {
    List<Object> args = new ArrayList<>(List.of(command, Jit.example("solvents")));
    args.addAll(List.of(flags.split(" ")));
    Jit result = Jit.run(args.toArray());

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(value, limit).doesNotContain("Exception", "\tat ");
  }

  @Test
  void aBadModelGivesItsProblemsAsJson() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("line.jit"),
            "product A { production 1  usage 2  capacity 9  threshold 5 }");
    Jit result = Jit.run("stability", file, "--json");

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.json().get("line").isJsonNull()).isTrue();
    assertThat(result.json().get("problems").toString()).contains("usage-exceeds-production");
    assertThat(result.err()).startsWith(file + ":1:");
  }

  @Test
  void aMissingFileIsNamed() {
    Jit result = Jit.run("analyze", folder.resolve("none.jit"));

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("none.jit");
  }

  @Test
  void anOutputNeverReplacesTheModel() throws IOException {
    Path file = Files.copy(Jit.example("solvents"), folder.resolve("line.jit"));

    assertThat(Jit.run("sequence", file, "--csv", file).exit()).isEqualTo(2);
    assertThat(Jit.run("stability", file, "--certificate", file).exit()).isEqualTo(2);
    assertThat(file).hasSameBinaryContentAs(Jit.example("solvents"));
  }
}
