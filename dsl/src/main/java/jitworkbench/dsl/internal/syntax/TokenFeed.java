package jitworkbench.dsl.internal.syntax;

import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.antlr.runtime.TokenStream;

/** Hands {@link Tokens} to the generated parser, making an object of each only as it is read. */
final class TokenFeed implements TokenStream, TokenSource {
  private final Tokens tokens;
  private int at;
  private int marked;

  TokenFeed(Tokens tokens) {
    this.tokens = tokens;
  }

  @Override
  public int LA(int ahead) {
    int type = tokens.type(position(ahead));
    return type == Terminals.END ? Token.EOF : type;
  }

  @Override
  public Token LT(int ahead) {
    return get(position(ahead));
  }

  private int position(int ahead) {
    return ahead < 0 ? at + ahead : at + ahead - 1;
  }

  @Override
  public Token get(int index) {
    int type = tokens.type(index);
    if (type == Terminals.END) {
      return Token.EOF_TOKEN;
    }
    // A mended keyword reads as it should have been written.
    String spelling = Terminals.spelling(type);
    CommonToken token = new CommonToken(type, spelling.isEmpty() ? tokens.text(index) : spelling);
    token.setStartIndex(tokens.start(index));
    token.setStopIndex(tokens.end(index) - 1);
    return token;
  }

  @Override
  public Token nextToken() {
    return get(at++);
  }

  @Override
  public void consume() {
    at++;
  }

  @Override
  public int mark() {
    marked = at;
    return at;
  }

  @Override
  public int index() {
    return at;
  }

  @Override
  public void rewind(int marker) {
    at = marker;
  }

  @Override
  public void rewind() {
    at = marked;
  }

  @Override
  public void release(int marker) {
    // A marker is a position, and holds nothing.
  }

  @Override
  public void seek(int index) {
    at = index;
  }

  @Override
  public int size() {
    return tokens.size();
  }

  @Override
  public String getSourceName() {
    return "";
  }

  @Override
  public TokenSource getTokenSource() {
    return this;
  }

  @Override
  public String toString(int first, int last) {
    return tokens.range(first).through(tokens.range(last)).in(tokens.source());
  }

  @Override
  public String toString(Token first, Token last) {
    int start = ((CommonToken) first).getStartIndex();
    return tokens.source().substring(start, ((CommonToken) last).getStopIndex() + 1);
  }
}
