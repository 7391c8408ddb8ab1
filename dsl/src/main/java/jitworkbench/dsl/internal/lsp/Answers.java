package jitworkbench.dsl.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jitworkbench.dsl.Problem;
import jitworkbench.dsl.Severity;
import jitworkbench.dsl.Span;
import jitworkbench.dsl.editor.Advice;
import jitworkbench.dsl.editor.Completion;
import jitworkbench.dsl.editor.Document;
import jitworkbench.dsl.editor.Fix;
import jitworkbench.dsl.editor.Symbol;
import jitworkbench.dsl.internal.syntax.Names;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The editor services of one version of a text, in the protocol's terms. */
record Answers(
    String uri, int serial, Document document, Positions positions, List<Advice> advice) {
  Answers with(List<Advice> found) {
    return new Answers(uri, serial, document, positions, found);
  }

  List<Diagnostic> diagnostics() {
    return problems().stream().map(this::diagnostic).toList();
  }

  private List<Problem> problems() {
    return Stream.concat(
            document.reading().problems().stream(), advice.stream().map(Advice::problem))
        .toList();
  }

  private List<Fix> fixesOf(Problem problem) {
    return advice.stream()
        .filter(each -> each.problem().equals(problem))
        .findFirst()
        .map(Advice::fixes)
        .orElseGet(() -> document.fixes(problem));
  }

  private Diagnostic diagnostic(Problem problem) {
    DiagnosticSeverity severity =
        problem.severity() == Severity.ERROR
            ? DiagnosticSeverity.Error
            : DiagnosticSeverity.Warning;
    return new Diagnostic(
        positions.range(problem.span()), problem.message(), severity, "jit", problem.code());
  }

  CompletionList completions(Position position, ClientAbilities client) {
    List<CompletionItem> items = new ArrayList<>();
    for (Completion completion : document.completions(positions.offset(position))) {
      CompletionItem item = new CompletionItem(completion.label());
      item.setKind(kind(completion.kind()));
      item.setDetail(completion.detail());
      item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
      // Clients filter by what was typed, which for a name may or may not start with a quote.
      boolean quoted =
          document.reading().text().startsWith("\"", completion.edit().offset())
              && completion.edit().length() > 0;
      String name = Names.read(completion.label());
      item.setFilterText(quoted ? Names.quote(name) : name);
      TextEdit edit = positions.edit(completion.edit());
      if (client.snippets() && completion.kind() == Completion.Kind.TEMPLATE) {
        item.setInsertTextFormat(InsertTextFormat.Snippet);
        edit.setNewText(snippet(completion));
      }
      item.setTextEdit(Either.forLeft(edit));
      items.add(item);
    }
    // The list holds only what starts with the typed word, so it must be asked for again.
    return new CompletionList(true, items);
  }

  private static CompletionItemKind kind(Completion.Kind kind) {
    return switch (kind) {
      case KEYWORD -> CompletionItemKind.Keyword;
      case UNIT -> CompletionItemKind.Unit;
      case PRODUCT -> CompletionItemKind.Class;
      case FAMILY -> CompletionItemKind.Module;
      case NODE -> CompletionItemKind.Variable;
      case TEMPLATE -> CompletionItemKind.Snippet;
    };
  }

  /** Clients indent the lines of a snippet themselves. */
  private String snippet(Completion template) {
    String text = template.edit().text();
    StringBuilder snippet = new StringBuilder();
    int done = 0;
    int number = 0;
    for (Completion.Placeholder placeholder : template.placeholders()) {
      snippet.append(literal(text.substring(done, placeholder.offset())));
      done = placeholder.offset() + placeholder.length();
      snippet.append("${").append(++number).append(':');
      snippet.append(literal(text.substring(placeholder.offset(), done))).append('}');
    }
    String lineBreak = positions.lines().lineBreak();
    String indent = positions.lines().indentAt(template.edit().offset());
    return snippet
        .append(literal(text.substring(done)))
        .toString()
        .replace(lineBreak + indent, "\n");
  }

  private static String literal(String text) {
    return text.replace("\\", "\\\\").replace("$", "\\$");
  }

  @Nullable Hover hover(Position position, ClientAbilities client) {
    var hover = document.hover(positions.offset(position)).orElse(null);
    if (hover == null) {
      return null;
    }
    List<String> paragraphs = new ArrayList<>(List.of(hover.title(), hover.comment()));
    paragraphs.addAll(hover.facts());
    paragraphs.removeIf(String::isEmpty);
    if (client.markdown()) {
      paragraphs.replaceAll(text -> text.replaceAll("[\\\\`*_\\[\\]<&#~|]|(?m)^[->+=]", "\\\\$0"));
      paragraphs.set(0, "**" + paragraphs.get(0) + "**");
    }
    String kind = client.markdown() ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT;
    return new Hover(
        new MarkupContent(kind, String.join("\n\n", paragraphs)), positions.range(hover.span()));
  }

  private Optional<Symbol> symbol(Position position) {
    return document.symbol(positions.offset(position));
  }

  Location location(Span span) {
    return new Location(uri, positions.range(span));
  }

  List<Location> definition(Position position) {
    return symbol(position).map(symbol -> location(symbol.declaration())).stream().toList();
  }

  List<Location> references(Position position, boolean withDeclaration) {
    return symbol(position).stream()
        .flatMap(
            symbol ->
                symbol.occurrences().stream()
                    .filter(span -> withDeclaration || !span.equals(symbol.declaration())))
        .map(this::location)
        .toList();
  }

  List<DocumentHighlight> occurrences(Position position) {
    List<DocumentHighlight> highlights = new ArrayList<>();
    for (Symbol symbol : symbol(position).stream().toList()) {
      for (Span span : symbol.occurrences()) {
        DocumentHighlightKind kind =
            span.equals(symbol.declaration())
                ? DocumentHighlightKind.Write
                : DocumentHighlightKind.Read;
        highlights.add(new DocumentHighlight(positions.range(span), kind));
      }
    }
    return highlights;
  }

  Optional<PrepareRenameResult> prepareRename(Position position) {
    return symbol(position)
        .map(symbol -> new PrepareRenameResult(positions.range(symbol.here()), symbol.name()));
  }

  WorkspaceEdit rename(Position position, String name) {
    return new WorkspaceEdit(
        Map.of(uri, positions.edits(document.rename(positions.offset(position), name))));
  }

  List<Either<Command, CodeAction>> fixes(Range range, ClientAbilities client) {
    int start = positions.offset(range.getStart());
    int end = positions.offset(range.getEnd());
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    List<Problem> problems = problems();
    for (int p = 0; p < problems.size(); p++) {
      Problem problem = problems.get(p);
      boolean touched = problem.span().offset() <= end && start <= problem.span().end();
      List<Fix> fixes = touched ? fixesOf(problem) : List.of();
      for (int f = 0; f < fixes.size(); f++) {
        actions.add(
            client.actionLiterals()
                ? Either.forRight(action(problem, fixes.get(f)))
                : Either.forLeft(FixCommands.of(fixes.get(f).title(), serial, p, f)));
      }
    }
    return actions;
  }

  /** A fix by the number of its problem, and its own among that problem's fixes. */
  Optional<CodeAction> fix(int problem, int fix) {
    return problems().stream()
        .skip(problem)
        .findFirst()
        .flatMap(its -> fixesOf(its).stream().skip(fix).findFirst().map(each -> action(its, each)));
  }

  private CodeAction action(Problem problem, Fix fix) {
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(diagnostic(problem)));
    action.setEdit(new WorkspaceEdit(Map.of(uri, positions.edits(fix.edits()))));
    return action;
  }
}
