package org.airprox.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.airprox.geo.internal.flight.Tracks;
import org.airprox.geo.internal.vector.Layer;
import org.airprox.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A form with two readings is never read in silence. */
class SavedFormsTest {
  @TempDir Path folder;

  private Path save(String text, String charset) throws IOException {
    return Files.writeString(folder.resolve("pads.csv"), text, Charset.forName(charset));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1250, Łódź",
    "windows-1250, Źródła",
    "windows-1254, Muğla",
    "windows-1257, Klaipėda"
  })
  void aFilterThatMissesNamesTheCodePage(String charset, String name) throws IOException {
    Layer layer = Layer.read(save("name,lat,lon\n" + name + ",47,8", charset), null, null);
    assertThat(layer.warnings()).singleElement().asString().contains("pads.csv:2", "Windows-1252");
    assertThatThrownBy(() -> layer.where(Map.of("name", name)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("code page " + charset, "save this file as UTF-8");
  }

  @Test
  void aMisreadFilterBlamesItsOwnFile() throws IOException {
    Layer layer = Layer.read(save("name,lat,lon\nŁódź,47,8", "UTF-8"), null, null);
    assertThatThrownBy(() -> layer.where(Map.of("name", "£ódŸ")))
        .hasMessageContainingAll("windows-1250", "the file that asks for it");
  }

  @Test
  void aFilterThatMatchesOnlyPartIsRefused() throws IOException {
    Path file = save("name,lat,lon\n" + "Łódź,47,8\n".repeat(9), "UTF-8");
    Files.writeString(
        file, "Łódź,48,8", Charset.forName("windows-1250"), StandardOpenOption.APPEND);
    assertThatThrownBy(() -> Layer.read(file, null, null).where(Map.of("name", "Łódź")))
        .hasMessageContainingAll("only some", "windows-1250");
  }

  @Test
  void westernRowsAddedToUtf8AreAllFound() throws IOException {
    Path file = save("name,lat,lon\n" + "Höngg,47,8\n".repeat(9), "UTF-8");
    Files.writeString(file, "Höngg,48,8", StandardCharsets.ISO_8859_1, StandardOpenOption.APPEND);
    assertThat(Layer.read(file, null, null).where(Map.of("name", "Höngg")).features()).hasSize(10);
  }

  @Test
  void aShapefileIsReadInTheCodePageThatItStates() throws IOException {
    for (String part : List.of("shp", "shx", "prj")) {
      Files.copy(Samples.FOLDER.resolve("parks." + part), folder.resolve("parks." + part));
    }
    String table =
        Files.readString(Samples.FOLDER.resolve("parks.dbf"), StandardCharsets.ISO_8859_1);
    String polish =
        Pattern.compile("H.{1,2}ngg")
            .matcher(table)
            .replaceFirst(old -> "\u00a3\u00f3d\u009f  ".substring(0, old.group().length()));
    Files.writeString(folder.resolve("parks.dbf"), polish, StandardCharsets.ISO_8859_1);
    Path shp = folder.resolve("parks.shp");
    assertThat(Layer.read(shp, null, null).warnings())
        .anyMatch(warning -> warning.contains(".cpg"));
    Files.writeString(folder.resolve("parks.cpg"), "1250");
    Layer stated = Layer.read(shp, null, null).where(Map.of("name", "Łódź"));
    assertThat(stated.features()).hasSize(1);
    assertThat(stated.source().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0;a;47.25;8.5;1,594;false|line 2, baroaltitude: \"1,594\" is ambiguous",
        "0;a;47,25;8,5;1.594;false|line 2, baroaltitude: \"1.594\" is ambiguous",
        "0;a;47,25;8,5;594;PRAWDA|onground must be true or false"
      })
  void aCellWithTwoReadingsIsRefused(String row, String problem) throws IOException {
    Path file = save("time;icao24;lat;lon;baroaltitude;onground\n" + row, "UTF-8");
    assertThatThrownBy(() -> Tracks.read(file, null)).hasMessageContaining(problem);
  }

  @Test
  void timesMayHaveAnyUsualOffset() throws IOException {
    Path file =
        save(
            "time;lat;lon;baroaltitude\n2019-05-24T12:00:00+0200;47,371;8,541;500\n2019-05-24 10:00:07,5Z;47,372;8,541;500",
            "UTF-8");
    assertThat(Tracks.read(file, null).tracks().get(0).duration()).isEqualTo(7.5);
  }

  @Test
  void aPlacemarkWithTwoValuesForAKeyIsRefused() {
    String data = "<Data name='k'><value>1</value></Data><Data name='k'><value>2</value></Data>";
    assertThatThrownBy(
            () ->
                Samples.layer(
                    folder,
                    "a.kml",
                    "<kml><Placemark><ExtendedData>" + data + "</ExtendedData></Placemark></kml>"))
        .hasMessageContaining("duplicate key \"k\"");
  }
}
