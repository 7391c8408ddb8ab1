package jitworkbench.benchmarks.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs one benchmark by its name. */
public final class Main {
  private interface Benchmark {
    void run(List<String> files) throws Exception;
  }

  private Main() {}

  public static void main(String[] args) throws Exception {
    Map<String, Benchmark> all = new LinkedHashMap<>();
    all.put("startup", files -> Startup.run());
    all.put("speed", files -> org.openjdk.jmh.Main.main(new String[] {Speed.class.getName()}));
    all.put("watch", Watching::run);
    all.put("import", files -> OrderHistory.run());
    all.put("sets", SafeSets::run);
    all.put("decide", Proofs::decide);
    all.put("scale", files -> Proofs.scale());
    all.put("plan", Plans::run);
    all.put("size", Designs::size);
    all.put("stress", Designs::stress);
    all.put("validation", files -> Validation.run());
    Benchmark chosen = args.length == 0 ? null : all.get(args[0]);
    if (chosen == null) {
      System.err.println("Usage: run " + String.join("|", all.keySet()) + "|rotation [FILE...]");
      System.exit(2);
    } else {
      chosen.run(List.of(args).subList(1, args.length));
    }
  }
}
