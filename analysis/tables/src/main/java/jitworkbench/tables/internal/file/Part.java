package jitworkbench.tables.internal.file;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * One XML file in a workbook, read a tag at a time. Names count without their name space, which is
 * all that strict and transitional files differ in here (ECMA-376).
 */
final class Part implements AutoCloseable {
  private static final int DEEPEST = 100;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final InputStream in;
  private final XMLStreamReader xml;
  private long left;
  private int sinceTag;
  private int depth;

  /** It ends with an error after {@code size} bytes, since an archive may state false sizes. */
  Part(InputStream unpacked, long size) throws XMLStreamException {
    left = size;
    in =
        new FilterInputStream(unpacked) {
          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            left -= Math.max(0, count);
            sinceTag += count;
            if (left < 0 || sinceTag > Limits.LONGEST_ROW) {
              throw new IOException("Longer than a workbook's parts can be");
            }
            return count;
          }
        };
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    xml = factory.createXMLStreamReader(in);
  }

  int depth() {
    return depth;
  }

  /** Goes to the next element inside the one that began at a depth; false at the end of that. */
  boolean next(int inside) throws XMLStreamException {
    while (depth >= inside && xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamReader.START_ELEMENT) {
        sinceTag = 0;
        if (++depth > DEEPEST) {
          throw new XMLStreamException("Nested too deeply");
        }
        return true;
      }
      depth -= event == XMLStreamReader.END_ELEMENT ? 1 : 0;
    }
    return false;
  }

  String name() {
    return xml.getLocalName();
  }

  /** Empty if the element has none of that name. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean flag(String name, boolean usual) {
    String value = attribute(name);
    return value.isEmpty() ? usual : value.equals("1") || value.equals("true");
  }

  /** Reads the element to its end. */
  String text() throws XMLStreamException {
    depth--;
    return unescaped(xml.getElementText());
  }

  /** The runs of a formatted text, without their phonetic guides. */
  String richText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int top = depth;
    boolean phonetic = false;
    while (next(top) && text.length() <= Limits.LONGEST_ROW) {
      phonetic = depth == top + 1 ? name().equals("rPh") : phonetic;
      if (name().equals("t") && !phonetic) {
        text.append(text());
      }
    }
    return text.toString();
  }

  /** What XML cannot hold is written by its number, as {@code _x000D_} for a line break. */
  static String unescaped(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        String.valueOf((char) Integer.parseInt(found.group(1), 16))))
        : text;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
