package jitworkbench.cli.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a stream in UTF-8, or in UTF-16 with a byte-order mark, with any line ends. It never
 * waits for more than the line that it is asked for, and keeps no more of one than just over a
 * limit.
 */
final class InputLines {
  private final Reader in;
  private final int longest;
  private final char[] buffer = new char[8192];
  private int filled;
  private int position;
  private boolean afterReturn;

  InputLines(InputStream stream, int longest) throws IOException {
    InputStream bytes = new BufferedInputStream(stream);
    bytes.mark(1);
    boolean wide = bytes.read() >= 0xFE;
    bytes.reset();
    in = new InputStreamReader(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    this.longest = longest;
  }

  /** Null at the end of the stream. */
  @Nullable String next() throws IOException {
    int next = read();
    if (afterReturn && next == '\n') {
      next = read();
    }
    if (next < 0) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    for (; next >= 0 && next != '\n' && next != '\r'; next = read()) {
      if (text.length() <= longest && next != '\uFEFF') {
        text.append((char) next);
      }
    }
    afterReturn = next == '\r';
    return text.toString();
  }

  private int read() throws IOException {
    if (position >= filled) {
      filled = in.read(buffer);
      position = 0;
    }
    return filled < 0 ? -1 : buffer[position++];
  }
}
