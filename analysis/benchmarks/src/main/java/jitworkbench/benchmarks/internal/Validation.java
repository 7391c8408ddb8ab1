package jitworkbench.benchmarks.internal;

import java.util.Arrays;
import java.util.Random;
import jitworkbench.dsl.JitFiles;

/** Times what an editor does after a keystroke: from a whole text to all its problems. */
final class Validation {
  private Validation() {}

  static void run() {
    Rows.print("products", "first ms", "median ms", "worst ms");
    measure(70, 50);
    measure(700, 10);
  }

  private static void measure(int products, int edits) {
    String text = withFullMatrix(products);
    double[] millis = new double[1 + edits];
    for (int i = 0; i < millis.length; i++) {
      String edited = text + "// edit " + i;
      long start = System.nanoTime();
      if (JitFiles.parse(edited).line().isEmpty()) {
        throw new IllegalStateException("The text of " + products + " products has errors.");
      }
      millis[i] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis, 1, millis.length);
    Rows.print(products, millis[0], millis[1 + edits / 2], millis[edits]);
  }

  private static String withFullMatrix(int products) {
    Random random = new Random(products);
    StringBuilder text = new StringBuilder("time { unit h }\n");
    StringBuilder matrix = new StringBuilder("setups {\nmatrix in min [");
    for (int p = 0; p < products; p++) {
      text.append("product P" + p + " { production " + (20 + random.nextInt(20)) * products);
      text.append(" usage " + (1 + random.nextInt(9)) + " capacity 40000 threshold 60% }\n");
      matrix.append(" P").append(p);
    }
    for (int p = 0; p < products; p++) {
      matrix.append(" ]\nP").append(p).append(" [");
      for (int q = 0; q < products; q++) {
        matrix.append(' ').append(1 + random.nextInt(200));
      }
    }
    return text.append(matrix).append(" ]\n}\n").toString();
  }
}
