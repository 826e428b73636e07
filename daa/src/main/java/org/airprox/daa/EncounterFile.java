package org.airprox.daa;

import java.nio.file.Path;
import java.util.List;
import org.airprox.daa.internal.tracks.Snapshots;
import org.airprox.daa.internal.tracks.TrackTable;

/**
 * A DAIDALUS encounter file ({@code .daa} or {@code .xyz}). The first aircraft named is the
 * ownship. Latitudes and longitudes are projected about it, anew at each time.
 */
public final class EncounterFile {
  private final TrackTable table;
  private final Snapshots snapshots;

  private EncounterFile(TrackTable table) {
    this.table = table;
    snapshots = Snapshots.of(table);
  }

  /** Reports mistakes as an {@link org.airprox.input.InputException}. */
  public static EncounterFile read(Path file) {
    return new EncounterFile(TrackTable.read(file));
  }

  /** In order of time. */
  public List<Encounter> encounters() {
    return snapshots.encounters();
  }

  /** The name that the file gives to one of its aircraft. */
  public String name(AircraftState aircraft) {
    return snapshots.names().get((int) aircraft.id());
  }

  /** The configuration with the {@code key = value} lines above the file's header applied. */
  public DaaConfig override(DaaConfig config) {
    DaaConfig result = config;
    for (TrackTable.Setting setting : table.settings()) {
      result = result.withLine(setting.key(), setting.value(), setting.place());
    }
    return result;
  }

  /** One line for each part of the file that has no effect. Show these to the user. */
  public List<String> warnings() {
    return snapshots.warnings();
  }
}
