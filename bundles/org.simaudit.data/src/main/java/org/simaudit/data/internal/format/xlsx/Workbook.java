package org.simaudit.data.internal.format.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.simaudit.data.FormatException;

/** A workbook's table of contents and its settings. */
final class Workbook {
  record Sheet(String name, String part, boolean hidden) {}

  private record Link(String type, String part) {}

  private static final int MAX_LINKS = 20_000;
  private static final int MAX_NAME = 500;

  private final Map<String, Link> links;
  private final List<Sheet> sheets = new ArrayList<>();
  private boolean from1904;
  private boolean uncalculated;

  Workbook(Archive archive) throws IOException {
    String main =
        (archive.has("_rels/.rels")
                ? find(links(archive, ""), "/officeDocument")
                : Optional.<String>empty())
            .orElse("xl/workbook.xml");
    if (!archive.has(main) || !main.endsWith(".xml")) {
      throw foreign(archive, main);
    }
    links = links(archive, main);
    try (Part part = archive.open(main)) {
      if (!part.nextIn(0) || !part.is("workbook")) {
        throw foreign(archive, main);
      }
      while (part.nextIn(0)) {
        note(part);
      }
    }
  }

  private static FormatException foreign(Archive archive, String main) {
    String message =
        archive.has("content.xml")
            ? "This is an OpenDocument file (.ods). Save it as .xlsx or as CSV."
            : main.endsWith(".bin")
                ? "This is a binary workbook (.xlsb). Save it as .xlsx or as CSV."
                : "This is a zip archive, but no .xlsx workbook. Unpack it, and name the files inside.";
    return new FormatException(0, "unsupported-workbook", message);
  }

  private void note(Part part) throws FormatException {
    if (part.is("workbookPr")) {
      from1904 |= isTrue(part.attribute("date1904"));
    } else if (part.is("calcPr")) {
      uncalculated = isTrue(part.attribute("fullCalcOnLoad"));
    } else if (part.is("sheet")) {
      Link link = links.get(part.attribute("id"));
      if (link == null || sheets.size() > MAX_LINKS) {
        throw Archive.damaged();
      }
      if (link.type.endsWith("/worksheet")) {
        sheets.add(
            new Sheet(bounded(part, "name"), link.part, part.attribute("state").endsWith("idden")));
      }
    }
  }

  private static boolean isTrue(String value) {
    return value.equals("1") || value.equals("true");
  }

  private static String bounded(Part part, String attribute) throws FormatException {
    String value = part.attribute(attribute);
    if (value.length() > MAX_NAME) {
      throw Archive.damaged();
    }
    return value;
  }

  private static Map<String, Link> links(Archive archive, String owner) throws IOException {
    String folder = owner.substring(0, owner.lastIndexOf('/') + 1);
    Map<String, Link> links = new LinkedHashMap<>();
    try (Part part = archive.open(folder + "_rels/" + owner.substring(folder.length()) + ".rels")) {
      while (part.nextIn(0)) {
        String target = bounded(part, "Target");
        String path = target.startsWith("/") ? target.substring(1) : folder + target;
        links.put(bounded(part, "Id"), new Link(bounded(part, "Type"), path));
        if (links.size() > MAX_LINKS) {
          throw Archive.damaged();
        }
      }
    }
    return links;
  }

  private static Optional<String> find(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type.endsWith(type))
        .map(Link::part)
        .findFirst();
  }

  List<Sheet> sheets() {
    return List.copyOf(sheets);
  }

  Optional<String> stringsPart() {
    return find(links, "/sharedStrings");
  }

  Optional<String> stylesPart() {
    return find(links, "/styles");
  }

  boolean countsFrom1904() {
    return from1904;
  }

  /** Whether a library wrote the file and left its formulas for a spreadsheet program. */
  boolean isUncalculated() {
    return uncalculated;
  }
}
