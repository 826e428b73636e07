package org.airprox.geo.internal.vector;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.crs.Crs;
import org.airprox.input.InputException;
import org.airprox.input.internal.Excerpt;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads the placemarks of KML. Folders are its layers; without a choice, all are read. */
final class KmlReader {
  private static final Pattern TUPLE = Pattern.compile("[^\\s,]++(?:\\s*+,\\s*+[^\\s,]++){0,3}");

  private record Element(String tag, String name, StringBuilder text, List<Element> children) {
    Stream<Element> all(String wanted) {
      return children.stream()
          .flatMap(child -> child.tag.equals(wanted) ? Stream.of(child) : child.all(wanted));
    }

    String textOf(String wanted) {
      return children.stream()
          .filter(child -> child.tag.equals(wanted))
          .map(child -> child.text.toString().strip())
          .findFirst()
          .orElse("");
    }
  }

  private record Placemark(Element element, List<String> folders) {}

  private final Reading reading;
  private final Function<String, Optional<String>> linked;
  private final List<Placemark> placemarks = new ArrayList<>();
  private final Set<String> followed = new HashSet<>();

  private KmlReader(Reading reading, Function<String, Optional<String>> linked) {
    this.reading = reading;
    this.linked = linked;
  }

  static void read(String text, Reading reading) {
    read(text, reading, link -> Optional.empty());
  }

  /** Follows only the links for which {@code linked} has a text: those inside the same KMZ. */
  static void read(String text, Reading reading, Function<String, Optional<String>> linked) {
    reading.format = "KML";
    reading.useCrs(Crs::wgs84);
    KmlReader reader = new KmlReader(reading, linked);
    reader.gather(reader.parse(text), List.of(), 0);
    reading.layers =
        reader.placemarks.stream().flatMap(mark -> mark.folders.stream()).distinct().toList();
    String layer = reading.wantsLayer() ? reading.chooseLayer(reading.layers) : null;
    for (Placemark mark : reader.placemarks) {
      if (layer == null || mark.folders.contains(layer)) {
        reading.addShape(reader.attributes(mark), () -> reader.geometry(mark.element));
      }
    }
  }

  private Element parse(String text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Many writers use prefixes such as gx: without declaring them.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    if (Pattern.compile("<!(DOCTYPE[^>\\[]{0,200}(\\[|SYSTEM|PUBLIC)|ENTITY)")
        .matcher(text.substring(0, Math.max(0, text.indexOf("<kml"))))
        .find()) {
      throw doctype();
    }
    ArrayDeque<Element> open =
        new ArrayDeque<>(List.of(new Element("", "", new StringBuilder(), new ArrayList<>())));
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text.stripLeading()));
      while (xml.hasNext()) {
        switch (xml.next()) {
          case XMLStreamConstants.DTD -> throw doctype();
          case XMLStreamConstants.START_ELEMENT -> {
            reading.limits.checkNesting(open.size());
            reading.limits.addValues(2);
            String tag = xml.getLocalName();
            Element element =
                new Element(
                    tag.substring(tag.indexOf(':') + 1).intern(),
                    Objects.toString(xml.getAttributeValue(null, "name"), ""),
                    new StringBuilder(0),
                    new ArrayList<>());
            open.element().children.add(element);
            open.push(element);
          }
          case XMLStreamConstants.END_ELEMENT -> open.pop();
          case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
              open.element().text.append(xml.getText());
          default -> {}
        }
      }
    } catch (XMLStreamException e) {
      String cause = String.valueOf(e.getMessage());
      throw new InputException(
          reading.place
              + (e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber()),
          "the XML is cut short or not well formed: "
              + cause.substring(cause.indexOf('\n') + 1).replace("Message: ", ""),
          e);
    }
    Element root = open.element();
    if (!Set.of("kml", "Document", "Folder", "Placemark").contains(root.children.get(0).tag)) {
      throw new InputException(reading.place, "is XML, but not KML");
    }
    return root;
  }

  private InputException doctype() {
    return new InputException(
        reading.place,
        "has a DOCTYPE, which KML does not use; external entities are never read, so remove it");
  }

  private void gather(Element parent, List<String> folders, int depth) {
    reading.limits.checkNesting(depth);
    for (Element child : parent.children) {
      if (child.tag.equals("Placemark")) {
        placemarks.add(new Placemark(child, folders));
      } else if (child.tag.equals("NetworkLink")) {
        String link =
            child.all("href").map(href -> href.text.toString().strip()).findFirst().orElse("");
        if (followed.add(link)) {
          linked
              .apply(link)
              .ifPresentOrElse(
                  text -> gather(parse(text), folders, depth + 1),
                  () ->
                      reading.warnings.add(
                          reading.place + ": the link to " + link + " is not followed"));
        }
      } else {
        boolean named =
            Set.of("Folder", "Document").contains(child.tag) && !child.textOf("name").isEmpty();
        gather(
            child,
            named
                ? Stream.concat(folders.stream(), Stream.of(child.textOf("name"))).toList()
                : folders,
            depth + 1);
      }
    }
  }

  private Map<String, String> attributes(Placemark mark) {
    Map<String, String> attributes = new LinkedHashMap<>();
    Stream.of("name", "description")
        .filter(key -> !mark.element.textOf(key).isEmpty())
        .forEach(key -> attributes.put(key, mark.element.textOf(key)));
    Map<String, String> extended = new LinkedHashMap<>();
    for (Element data :
        Stream.concat(mark.element.all("Data"), mark.element.all("SimpleData")).toList()) {
      String value = data.tag.equals("Data") ? data.textOf("value") : data.text.toString().strip();
      String first = extended.put(data.name, value);
      if (first != null && !first.equals(value) && !data.name.isEmpty()) {
        throw new InputException(
            reading.place + ", placemark " + Excerpt.quoted(mark.element.textOf("name")),
            "duplicate key " + Excerpt.quoted(data.name) + ", with two values");
      }
    }
    attributes.putAll(extended);
    if (!mark.folders.isEmpty()) {
      attributes.putIfAbsent("folder", mark.folders.get(mark.folders.size() - 1));
    }
    return attributes;
  }

  private Geometry geometry(Element element) {
    return switch (element.tag) {
      case "Point" ->
          Geometries.collect(positions(element).stream().map(Geometries::point).toList());
      case "LineString", "LinearRing" -> Geometries.line(positions(element));
      case "Track" ->
          Geometries.line(
              element
                  .all("coord")
                  .map(coord -> position(coord.text.toString().strip().split("\\s+", 4)))
                  .toList());
      case "Polygon" ->
          Geometries.polygon(
              Stream.concat(element.all("outerBoundaryIs"), element.all("innerBoundaryIs"))
                  .flatMap(boundary -> boundary.all("LinearRing"))
                  .map(this::positions)
                  .toList());
      case "Placemark", "MultiGeometry", "MultiTrack" ->
          Geometries.collect(
              element.children.stream()
                  .flatMap(child -> Geometries.parts(geometry(child)).stream())
                  .toList());
      default -> Geometries.collect(List.of());
    };
  }

  private List<Coordinate> positions(Element element) {
    return TUPLE
        .matcher(element.textOf("coordinates"))
        .results()
        .map(tuple -> tuple.group().split(","))
        .map(numbers -> position(numbers.length > 3 ? new String[0] : numbers))
        .toList();
  }

  private Coordinate position(String[] numbers) {
    reading.limits.addVertices(1);
    try {
      return new Coordinate(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]));
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException(
          "coordinates must be longitude,latitude[,height] with decimal points, and spaces between positions",
          e);
    }
  }
}
