package jitworkbench.core;

import java.util.Collections;
import java.util.Map;
import jitworkbench.core.internal.proof.Proof;
import jitworkbench.core.internal.proof.ProofTree;

/**
 * The proof of a safe or doomed start, which {@link Analyses#verify} checks without searching.
 *
 * @param tree maps, lists, strings and integers, ready to be saved as JSON; it names its version
 */
public record Certificate(Map<String, Object> tree) {

  /**
   * Takes a tree that was saved.
   *
   * @throws IllegalArgumentException if it is not well-formed; the message says what is amiss
   */
  public Certificate {
    ProofTree.read(tree);
    tree = Collections.unmodifiableMap(tree);
  }

  /** What it claims. */
  public Stability.Start start() {
    return "safe".equals(tree.get("start")) ? Stability.Start.SAFE : Stability.Start.DOOMED;
  }

  Proof proof() {
    return ProofTree.read(tree);
  }

  /** Whether a certificate holds for a line. */
  public enum Status {
    HOLDS,
    FAILS,
    /** The budget ended before the check did. */
    UNDECIDED
  }

  /**
   * The result of a check.
   *
   * @param fault why the proof does not hold; empty unless it fails
   */
  public record Check(Status status, String fault) {}
}
