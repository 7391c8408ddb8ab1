package jitworkbench.tables.internal.line;

import jitworkbench.dsl.JitText;

/**
 * One side of a setup rule.
 *
 * @param points as the language ranks it: 2 for a product, 1 for a family, 0 for any
 */
record Side(String name, int points) {
  static final Side ANY = new Side("*", 0);

  static Side product(Item item) {
    return new Side(item.name, 2);
  }

  static Side family(Item item) {
    return new Side(item.family, 1);
  }

  boolean isProduct() {
    return points == 2;
  }

  String text() {
    return points == 0 ? name : JitText.name(name);
  }
}
