package org.hasten.format.table.sheet;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.PROCESSING_INSTRUCTION;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/** A cursor over one part of a workbook, with no entities and in bounded memory. */
final class Xml implements AutoCloseable {
  /** Several times the longest cell that Excel allows, fully escaped. */
  private static final int LONGEST_PIECE = 1 << 20;

  private static final int DEEPEST = 64;
  private static final int MOST_NAMES = 2_000;

  private final InputStream part;
  private final Archive archive;
  private final XMLStreamReader reader;
  private final Set<String> names = new HashSet<>();
  private int piece;
  private int depth;

  Xml(InputStream part, Archive archive) throws XMLStreamException {
    this.part = part;
    this.archive = archive;
    // A factory keeps the names that it has seen, so none is shared between users' files.
    InputFactoryImpl factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false); // Keeps its errors checked.
    reader = factory.createXMLStreamReader(new Counted());
  }

  /** How many elements are open, the current one included. */
  int depth() {
    return depth;
  }

  /** Moves to the next element of the part, if there is one. */
  boolean next() throws XMLStreamException {
    return nextWithin(0);
  }

  /** Moves to the next element inside the one that is open at this depth, or else to its end. */
  boolean nextWithin(int parent) throws XMLStreamException {
    while (depth >= parent && reader.hasNext()) {
      if (step() == START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  String name() {
    return reader.getLocalName();
  }

  /** The value of an attribute in any namespace, or nothing. */
  String attribute(String name) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (reader.getAttributeLocalName(i).equals(name)) {
        return reader.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean flag(String name) {
    String value = attribute(name);
    return value.equals("1") || value.equals("true");
  }

  /** The text of the current element, up to its end. */
  String text() throws XMLStreamException {
    String text = "";
    int own = depth;
    while (depth >= own) {
      int event = step();
      if (event == CHARACTERS || event == CDATA) {
        text = join(text, reader.getText());
      }
    }
    return text;
  }

  /** The text of a string item: its runs joined, without the phonetic guides. */
  String richText() throws XMLStreamException {
    String text = "";
    int own = depth;
    while (nextWithin(own)) {
      if (name().equals("t")) {
        text = join(text, text());
      } else if (name().equals("rPh")) {
        text();
      }
    }
    return Escapes.decode(text);
  }

  @Override
  public void close() throws IOException {
    part.close();
  }

  /** Nearly every text has one piece. The copying for one that has many counts as unpacking. */
  private String join(String text, String more) {
    if (text.length() > LONGEST_PIECE) {
      throw archive.tooLarge();
    }
    archive.countUnpacked(text.length());
    return text.isEmpty() ? more : text + more;
  }

  /** Aalto throws a bare RuntimeException for an element with the prefix xmlns. */
  private int nextEvent() throws XMLStreamException {
    try {
      return reader.next();
    } catch (RuntimeException failure) {
      throw failure.getClass() == RuntimeException.class ? Archive.damaged() : failure;
    }
  }

  private int step() throws XMLStreamException {
    piece = 0;
    int event = nextEvent();
    if (event == START_ELEMENT) {
      depth++;
      countNames();
    } else if (event == END_ELEMENT) {
      depth--;
    } else if (event == PROCESSING_INSTRUCTION) {
      countName(null, reader.getPITarget());
    }
    if (event == DTD || depth > DEEPEST || names.size() > MOST_NAMES) {
      throw Archive.damaged();
    }
    return event;
  }

  /** The parser keeps every name that it meets. A real part has a few dozen. */
  private void countNames() {
    countName(reader.getPrefix(), reader.getLocalName());
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      countName(reader.getAttributePrefix(i), reader.getAttributeLocalName(i));
    }
    for (int i = 0; i < reader.getNamespaceCount(); i++) {
      countName(reader.getNamespacePrefix(i), reader.getNamespaceURI(i));
    }
  }

  private void countName(@Nullable String prefix, String local) {
    String name = prefix == null || prefix.isEmpty() ? local : prefix + ':' + local;
    if (names.add(name)) {
      archive.countHeld(name.length());
    }
  }

  /** The parser holds each tag and text whole, so it is stopped within one that is too long. */
  private final class Counted extends FilterInputStream {
    Counted() {
      super(part);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      if (piece > LONGEST_PIECE) {
        throw archive.tooLarge();
      }
      int count = super.read(buffer, offset, length);
      piece += Math.max(0, count);
      archive.countUnpacked(Math.max(0, count));
      return count;
    }
  }
}
