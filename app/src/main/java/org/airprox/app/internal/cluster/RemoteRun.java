package org.airprox.app.internal.cluster;

import java.nio.file.Path;
import java.util.List;
import org.airprox.scenario.internal.assembly.Scenario;
import org.jspecify.annotations.Nullable;

/** What decides a run's batches, besides its strategy. */
public record RemoteRun(
    Scenario scenario, List<Path> plugins, @Nullable Path daidalusJar, long seed) {}
