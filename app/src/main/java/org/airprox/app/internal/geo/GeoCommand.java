package org.airprox.app.internal.geo;

import picocli.CommandLine.Command;

/** The commands on GIS files. */
@Command(
    name = "geo",
    description = "Looks into GIS files.",
    mixinStandardHelpOptions = true,
    subcommands = InfoCommand.class)
public final class GeoCommand {}
