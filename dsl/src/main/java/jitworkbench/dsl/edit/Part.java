package jitworkbench.dsl.edit;

/** Something that a diagram shows and a gesture works on, known by its names. */
public sealed interface Part {

  record Product(String name) implements Part {}

  record Node(String name) implements Part {}

  record Arc(String from, String to) implements Part {}
}
