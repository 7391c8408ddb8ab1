package jitworkbench.core.internal.search;

import jitworkbench.core.internal.line.FastLine;

/**
 * What a pattern must do once it has settled, besides keeping the line running.
 *
 * @param steady the line with the floor that it must hold by then
 * @param mostSetupShare the share of its time that setups may take
 */
public record Demands(FastLine steady, double mostSetupShare) {
  public static Demands none(FastLine line) {
    return new Demands(line, 1);
  }

  boolean areMetBy(Round round) {
    for (int i = 0; i < steady.size; i++) {
      if (round.oldest().get(i) > steady.dry[i]) {
        return false;
      }
    }
    return round.setupShare() <= mostSetupShare;
  }
}
