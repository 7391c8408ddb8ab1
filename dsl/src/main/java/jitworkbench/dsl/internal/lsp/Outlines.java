package jitworkbench.dsl.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import jitworkbench.dsl.editor.Fold;
import jitworkbench.dsl.editor.OutlineItem;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The outline and the folds of a text, in the protocol's terms. */
record Outlines(Answers text) {
  List<Either<SymbolInformation, DocumentSymbol>> symbols(boolean nested) {
    List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
    for (OutlineItem item : text.document().outline()) {
      if (nested) {
        symbols.add(Either.forRight(nested(item)));
      } else {
        symbols.add(Either.forLeft(flat(item, "")));
        item.children().forEach(child -> symbols.add(Either.forLeft(flat(child, item.label()))));
      }
    }
    return symbols;
  }

  private DocumentSymbol nested(OutlineItem item) {
    return new DocumentSymbol(
        item.label(),
        kind(item),
        text.positions().range(item.span()),
        text.positions().range(item.selection()),
        item.detail(),
        item.children().stream().map(this::nested).toList());
  }

  @SuppressWarnings("deprecation") // Clients without nested symbols understand nothing else.
  private SymbolInformation flat(OutlineItem item, String parent) {
    return new SymbolInformation(item.label(), kind(item), text.location(item.span()), parent);
  }

  private static SymbolKind kind(OutlineItem item) {
    return switch (item.kind()) {
      case TITLE -> SymbolKind.String;
      case BLOCK -> SymbolKind.Namespace;
      case FAMILY -> SymbolKind.Module;
      case PRODUCT -> SymbolKind.Class;
      case ENTRY -> SymbolKind.Property;
      case RULE, PATH -> SymbolKind.Function;
      case MATRIX -> SymbolKind.Array;
      case NODE -> SymbolKind.Variable;
    };
  }

  List<FoldingRange> folds() {
    List<FoldingRange> ranges = new ArrayList<>();
    for (Fold fold : text.document().folds()) {
      FoldingRange range = new FoldingRange(fold.span().line() - 1, fold.lastLine() - 1);
      range.setKind(fold.isComment() ? FoldingRangeKind.Comment : FoldingRangeKind.Region);
      ranges.add(range);
    }
    return ranges;
  }
}
