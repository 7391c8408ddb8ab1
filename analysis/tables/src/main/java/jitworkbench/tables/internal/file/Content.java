package jitworkbench.tables.internal.file;

import java.io.IOException;
import java.io.InputStream;

/** The bytes of a file, which may be read several times. */
interface Content {
  InputStream open() throws IOException;

  default byte[] start(int length) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(length);
    }
  }
}
