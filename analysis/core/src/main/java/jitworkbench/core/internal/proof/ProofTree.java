package jitworkbench.core.internal.proof;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import jitworkbench.core.Rational;
import jitworkbench.core.internal.line.Moves;

/** A proof as maps, lists, strings and whole numbers: format 1 of docs/certificates.md. */
public final class ProofTree {
  public static final String FORMAT = "jit-certificate";
  public static final int VERSION = 1;

  private static final int LONGEST_NUMBER = 20_000;

  private ProofTree() {}

  public static Map<String, Object> of(Moves moves, Proof proof) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("format", FORMAT);
    tree.put("version", VERSION);
    tree.put("products", moves.names());
    tree.put("start", proof instanceof Proof.Safe ? "safe" : "doomed");
    if (proof instanceof Proof.Cycle cycle) {
      Proof.Box box = cycle.box();
      put(tree, "kind", "cycle", "leadIn", cycle.leadIn(), "node", box.node());
      put(tree, "low", texts(box.low()), "high", texts(box.high()), "pattern", cycle.pattern());
    } else if (proof instanceof Proof.Waiting waiting) {
      put(tree, "kind", "waiting", "leadIn", waiting.leadIn(), "waits", texts(waiting.waits()));
    } else if (proof instanceof Proof.Regions safe) {
      put(tree, "kind", "regions", "leadIn", safe.leadIn(), "regions", trees(safe.regions()));
    } else if (proof instanceof Proof.Shortfall claim) {
      put(tree, "kind", "shortfall", "argument", word(claim.argument()), "of", claim.products());
    } else if (proof instanceof Proof.Exhaustion search) {
      put(tree, "kind", "exhaustion", "tree", search.tree());
    } else if (proof instanceof Proof.Dominance all) {
      put(
          tree,
          "kind",
          all.anyStock() ? "subset" : "dominance",
          "of",
          all.products(),
          "table",
          all.table());
    } else if (proof instanceof Proof.Shrinking all) {
      put(tree, "kind", "shrinking", "sets", all.sets().stream().map(ProofTree::trees).toList());
    }
    return tree;
  }

  private static Map<String, Object> put(Map<String, Object> tree, Object... keysAndValues) {
    for (int k = 0; k < keysAndValues.length; k += 2) {
      tree.put((String) keysAndValues[k], keysAndValues[k + 1]);
    }
    return tree;
  }

  private static String word(Proof.Argument argument) {
    return argument.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static List<String> texts(List<Rational> numbers) {
    return numbers.stream().map(Rational::toString).toList();
  }

  private static List<Map<String, Object>> trees(List<Proof.Region> regions) {
    return regions.stream()
        .map(
            region ->
                put(
                    new LinkedHashMap<>(),
                    "node",
                    region.node(),
                    "rows",
                    region.rows().stream().map(ProofTree::texts).toList(),
                    "options",
                    region.options().stream().map(o -> List.of(o.move(), o.next())).toList()))
        .toList();
  }

  /** Throws {@link IllegalArgumentException}, worded for users, if the tree is not well-formed. */
  public static Proof read(Map<?, ?> tree) {
    if (!FORMAT.equals(tree.get("format"))) {
      throw new IllegalArgumentException("it does not say \"format\": \"" + FORMAT + "\"");
    }
    int version = field(tree, "version", ProofTree::whole);
    if (version != VERSION) {
      throw new IllegalArgumentException(
          "it has format version " + version + ", and this release reads version " + VERSION);
    }
    products(tree);
    Proof proof = proof(tree);
    if (!(proof instanceof Proof.Safe ? "safe" : "doomed").equals(tree.get("start"))) {
      throw new IllegalArgumentException("its \"start\" is not what its kind of proof shows");
    }
    return proof;
  }

  public static List<String> products(Map<?, ?> tree) {
    return field(tree, "products", list(String.class::cast));
  }

  private static Proof proof(Map<?, ?> tree) {
    Function<String, List<Integer>> wholes = key -> field(tree, key, list(ProofTree::whole));
    Function<String, List<Rational>> exacts = key -> field(tree, key, list(ProofTree::exact));
    String kind = field(tree, "kind", String.class::cast);
    return switch (kind) {
      case "cycle" ->
          new Proof.Cycle(
              wholes.apply("leadIn"),
              new Proof.Box(
                  field(tree, "node", ProofTree::whole), exacts.apply("low"), exacts.apply("high")),
              wholes.apply("pattern"));
      case "waiting" -> new Proof.Waiting(wholes.apply("leadIn"), exacts.apply("waits"));
      case "regions" ->
          new Proof.Regions(
              wholes.apply("leadIn"), field(tree, "regions", list(ProofTree::region)));
      case "shortfall" ->
          new Proof.Shortfall(field(tree, "argument", ProofTree::argument), wholes.apply("of"));
      case "exhaustion" -> new Proof.Exhaustion(wholes.apply("tree"));
      case "subset", "dominance" ->
          new Proof.Dominance(wholes.apply("of"), kind.equals("subset"), wholes.apply("table"));
      case "shrinking" -> new Proof.Shrinking(field(tree, "sets", list(list(ProofTree::region))));
      default -> throw new IllegalArgumentException("its \"kind\" is none that this release knows");
    };
  }

  private static <T> T field(Map<?, ?> tree, String key, Function<Object, T> reader) {
    Object value = tree.get(key);
    if (value == null) {
      throw new IllegalArgumentException("it has no \"" + key + "\"");
    }
    try {
      return reader.apply(value);
    } catch (ClassCastException | IndexOutOfBoundsException | IllegalArgumentException damaged) {
      throw new IllegalArgumentException("its \"" + key + "\" is damaged", damaged);
    }
  }

  private static <T> Function<Object, List<T>> list(Function<Object, T> reader) {
    return value -> ((List<?>) value).stream().map(reader).toList();
  }

  private static int whole(Object value) {
    return (Integer) value;
  }

  private static Rational exact(Object value) {
    if (((String) value).length() > LONGEST_NUMBER) {
      throw new NumberFormatException("too long");
    }
    return Rational.parse((String) value);
  }

  private static Proof.Argument argument(Object value) {
    return Proof.Argument.valueOf(((String) value).toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  private static Proof.Region region(Object value) {
    Map<?, ?> tree = (Map<?, ?>) value;
    return new Proof.Region(
        field(tree, "node", ProofTree::whole),
        field(tree, "rows", list(list(ProofTree::exact))),
        field(tree, "options", list(list(ProofTree::whole))).stream()
            .map(pair -> new Proof.Option(pair.get(0), pair.get(1)))
            .toList());
  }
}
