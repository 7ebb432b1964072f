package org.divpart.table.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The parts of a workbook's zip file, and the links between them. Names ignore letter case. */
public final class Parts implements Closeable {
  /**
   * A link from one part to another.
   *
   * @param id what the first part calls it
   * @param type the last word of its type, such as "worksheet"
   * @param target the other part
   */
  public record Link(String id, String type, String target) {}

  /** Looks at the start of an element, and may read on to its end. */
  public interface Visitor {
    void visit(XMLStreamReader in) throws XMLStreamException, IOException;
  }

  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new LinkedHashMap<>();

  public Parts(Path file) throws IOException {
    zip = unzip(file);
    Collections.list(zip.entries()).forEach(entry -> entries.put(key(entry.getName()), entry));
  }

  /** Any bytes are a name in Latin-1, so no part's name makes a workbook unreadable. */
  private static ZipFile unzip(Path file) throws IOException {
    return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
  }

  /** Equal for two spellings of one part's name. */
  public static String key(String name) {
    String decoded = name;
    if (name.matches("([^%]|%\\p{XDigit}{2})*+")) {
      decoded = URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
    }
    return decoded.replace('\\', '/').replaceFirst("^/+", "").toLowerCase(Locale.ROOT);
  }

  public Collection<ZipEntry> entries() {
    return entries.values();
  }

  public boolean has(String part) {
    return entries.containsKey(key(part));
  }

  public InputStream open(String part) throws IOException {
    if (!has(part)) {
      throw new IOException("its part " + part + " is missing");
    }
    return zip.getInputStream(entries.get(key(part)));
  }

  /** Shows every element of a part, if there is such a part. */
  public void forEachElement(String part, Visitor visitor) throws IOException, XMLStreamException {
    if (has(part)) {
      try (InputStream stream = open(part)) {
        for (XMLStreamReader in = Xml.reader(stream); in.hasNext(); in.next()) {
          if (in.isStartElement()) {
            visitor.visit(in);
          }
        }
      }
    }
  }

  /** The part that holds a part's links; the empty name stands for the file as a whole. */
  public static String linksOf(String part) {
    int name = part.lastIndexOf('/') + 1;
    return part.substring(0, name) + "_rels/" + part.substring(name) + ".rels";
  }

  public List<Link> links(String part) throws IOException, XMLStreamException {
    List<Link> links = new ArrayList<>();
    forEachElement(
        linksOf(part),
        in -> {
          if (in.getLocalName().equals("Relationship")) {
            String type = Xml.attribute(in, "Type");
            links.add(
                new Link(
                    Xml.attribute(in, "Id"),
                    type.substring(type.lastIndexOf('/') + 1),
                    resolve(part, Xml.attribute(in, "Target"))));
          }
        });
    return links;
  }

  /** The part that a part's first link of this type points to, or the usual one. */
  public String target(String part, String type, String usual)
      throws IOException, XMLStreamException {
    return links(part).stream()
        .filter(link -> link.type.equals(type))
        .map(Link::target)
        .findFirst()
        .orElse(usual);
  }

  private static String resolve(String from, String target) {
    String slashed = target.replace('\\', '/');
    String path =
        slashed.startsWith("/") ? slashed : from.substring(0, from.lastIndexOf('/') + 1) + slashed;
    Deque<String> steps = new ArrayDeque<>();
    for (String step : path.split("/")) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
