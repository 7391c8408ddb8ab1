package jitworkbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jitworkbench.core.Flaw;
import jitworkbench.core.Line;
import jitworkbench.core.Product;
import jitworkbench.core.internal.words.Words;
import jitworkbench.dsl.Assumption;
import jitworkbench.dsl.Assumption.Kind;
import jitworkbench.dsl.Reading;
import jitworkbench.dsl.Severity;

/** The numbers behind an answer that nobody has stated, and how the answer owns up to them. */
public record Assumed(List<Assumption> numbers, int productsInUse) {

  public static Assumed of(Reading reading) {
    return of(reading, Set.of());
  }

  /**
   * What a file assumes of its products in use.
   *
   * @param stated the products whose stock was given in place of the file's
   */
  public static Assumed of(Reading reading, Set<String> stated) {
    Set<String> inUse =
        reading.line().map(Line::productsInUse).orElse(List.of()).stream()
            .map(Product::name)
            .collect(Collectors.toSet());
    return new Assumed(
            reading.assumptions().stream().filter(each -> inUse.contains(each.product())).toList(),
            inUse.size())
        .without(stated);
  }

  /** What is left once the stock of some products is stated. */
  public Assumed without(Set<String> stated) {
    return new Assumed(
        numbers.stream()
            .filter(each -> each.kind() == Kind.STARTING_VALUE || !stated.contains(each.product()))
            .toList(),
        productsInUse);
  }

  /** A page of simulated runs, which owns up to these numbers under its headline. */
  public Page onto(Page page) {
    List<Page.Section> sections = new ArrayList<>(page.sections());
    Page.Section first = sections.get(0);
    sections.set(
        0,
        new Page.Section(
            first.title(),
            first.topic(),
            Stream.concat(first.paragraphs().stream(), notes().stream()).toList(),
            first.tip(),
            first.table()));
    return new Page(page.status().and(status()), page.headline(), sections);
  }

  /** What to call the stock at the start, such as "today's stock". */
  public String stock() {
    if (has(Kind.PROPOSED)) {
      return "a proposed stock";
    }
    return has(Kind.LEFT_OUT) ? "an assumed stock" : "today's stock";
  }

  /** The same, with the buffers if those are assumed: what follows "from" in a verdict. */
  public String start() {
    return stock() + buffers();
  }

  String buffers() {
    return has(Kind.STARTING_VALUE) ? ", with assumed buffers" : "";
  }

  /** What is left for an answer that holds for any stock. */
  Assumed withoutStock() {
    return new Assumed(
        numbers.stream().filter(each -> each.kind() == Kind.STARTING_VALUE).toList(),
        productsInUse);
  }

  /** A proposed stock is one that the plant does not have yet, so no answer from it is green. */
  public Status status() {
    return has(Kind.PROPOSED) ? Status.CAUTION : Status.GOOD;
  }

  /** A sentence or two for each kind of assumption. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      if (has(kind)) {
        notes.add(note(kind));
      }
    }
    return notes;
  }

  private String note(Kind kind) {
    String products = products(each -> each.kind() == kind);
    return switch (kind) {
      case LEFT_OUT ->
          "Assumed: a full buffer of " + products + ", since no 'initial' states the stock.";
      case STARTING_VALUE -> "Assumed: " + startingValues() + ". These are the importer's guesses.";
      case PROPOSED ->
          "Proposed, not measured: the stock of "
              + proposals()
              + ". The answer holds only once the stock is at that level.";
    };
  }

  private String startingValues() {
    String capacities = products(each -> each.property() == Product.Property.CAPACITY);
    String thresholds = products(each -> each.property() == Product.Property.THRESHOLD);
    if (capacities.equals(thresholds)) {
      return "the capacity and the threshold of " + capacities;
    }
    return (capacities.isEmpty() ? "" : "the capacity of " + capacities)
        + (capacities.isEmpty() || thresholds.isEmpty() ? "" : ", and ")
        + (thresholds.isEmpty() ? "" : "the threshold of " + thresholds);
  }

  private String proposals() {
    return Words.list(
        numbers.stream()
            .filter(each -> each.kind() == Kind.PROPOSED)
            .map(
                each ->
                    each.product()
                        + each.measured()
                            .map(level -> " (measured: " + level.toDecimalString() + ")")
                            .orElse(""))
            .toList());
  }

  private String products(Predicate<Assumption> which) {
    List<String> names =
        numbers.stream().filter(which).map(Assumption::product).distinct().toList();
    return names.size() == productsInUse && productsInUse > 1 ? "every product" : Words.list(names);
  }

  private boolean has(Kind kind) {
    return numbers.stream().anyMatch(each -> each.kind() == kind);
  }

  /**
   * For an editor, where silence reads as "safe": a warning on the first number that a tool made
   * up. To leave {@code initial} out is the writer's own choice, and draws none.
   */
  Optional<Finding> finding(String message) {
    return numbers.stream()
        .filter(each -> each.kind() != Kind.LEFT_OUT)
        .findFirst()
        .map(each -> new Flaw.OfProduct(each.product(), each.property()))
        .map(subject -> new Finding(Severity.WARNING, "assumed", message, subject));
  }

  /** The field {@code assumed}. */
  public void json(JsonOut out) {
    out.objects(
        "assumed",
        numbers,
        each ->
            out.field("product", each.product())
                .field("property", each.property().keyword())
                .field("kind", each.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .field("measured", each.measured()));
  }
}
