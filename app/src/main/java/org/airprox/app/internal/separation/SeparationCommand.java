package org.airprox.app.internal.separation;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.airprox.app.internal.options.CallText;
import org.airprox.app.internal.options.OutOption;
import org.airprox.app.internal.options.SeedOption;
import org.airprox.app.internal.options.ThreadsOption;
import org.airprox.app.internal.output.OutputFolder;
import org.airprox.app.internal.output.ProgressLine;
import org.airprox.app.internal.output.TextTable;
import org.airprox.input.InputException;
import org.airprox.scenario.internal.separation.Sampling;
import org.airprox.scenario.internal.separation.SeparationStudy;
import org.airprox.scenario.internal.separation.SeparationStudy.Answer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Finds the smallest safe spacing between two multirotors in a corridor. */
@Command(
    name = "separation",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Finds the smallest safe spacing between two multirotors in a corridor.")
public final class SeparationCommand implements Callable<Integer> {
  private static final double LEAST_PROBABILITY = 1e-15;
  private static final double MOST_PROBABILITY = 1e-2;
  private static final long LEAST_PARTICLES = 6400;
  private static final long MOST_PARTICLES = 1_000_000;
  private static final long MOST_TRACKS = 10_000_000_000L;
  private static final long MOST_DEFAULT_TRACKS = 10_000_000;
  private static final int DEFAULT_HITS = 100;
  private static final int LEAST_HITS = 10;

  @Spec private CommandSpec spec;
  @Mixin private PairOptions pair;

  @Option(
      names = "--target",
      paramLabel = "X",
      description = "The target level of safety, per flight hour. Default: 1e-7.")
  private double target = 1e-7;

  @Option(
      names = "--encounters",
      paramLabel = "X",
      description = "Encounters per flight hour. Default: 1.")
  private double encounters = 1;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "ips (splitting; default) or mc (plain sampling, as a check).")
  private String method = "ips";

  @Option(
      names = "--particles",
      paramLabel = "N",
      description =
          "Particles per level (default: 12800); for mc, tracks (default: enough for 100 hits).")
  private @Nullable Long particles;

  @Mixin private SeedOption seed;

  @Mixin private ThreadsOption threads;

  @Mixin private OutOption out;

  @Override
  public Integer call() {
    SeparationStudy study = pair.study(target, encounters, sampling(probability()));
    try (OutputFolder folder = out.open("separation")) {
      SeparationTables tables = new SeparationTables(study, run(study));
      PrintWriter stdout = spec.commandLine().getOut();
      stdout.print(tables.console());
      stdout.flush();
      PrintWriter stderr = spec.commandLine().getErr();
      tables.warnings().forEach(warning -> stderr.println("warning: " + warning));
      folder.write("separation.json", SeparationFiles.json(study, tables));
      folder.write("separation.csv", SeparationFiles.csv(study, tables.answers()));
      folder.write("tail.csv", SeparationFiles.tailCsv(tables.of(null)));
      folder.write("report.html", SeparationReport.html(study, tables, CallText.toRepeat(spec)));
      stderr.println("Results are in " + folder.path());
      stderr.flush();
    }
    return 0;
  }

  private List<Answer> run(SeparationStudy study) {
    AtomicInteger done = new AtomicInteger();
    double size = study.size();
    try (ProgressLine progress = ProgressLine.start(spec.commandLine().getErr(), "Spacing")) {
      return study.run(
          answer -> progress.update(done.incrementAndGet() / size, answer.question().change()));
    }
  }

  private double probability() {
    if (!(encounters > 0 && Double.isFinite(encounters))) {
      throw new InputException("--encounters", "must be a number above 0");
    }
    double probability = target / encounters;
    if (!(probability >= LEAST_PROBABILITY && probability <= MOST_PROBABILITY)) {
      throw new InputException(
          "--target",
          "the target divided by the encounters per flight hour must lie between 1e-15 and 0.01, but is "
              + TextTable.number(probability));
    }
    return probability;
  }

  private Sampling sampling(double probability) {
    boolean plain =
        PairOptions.choose(method, new String[] {"ips", "mc"}, name -> name, "--method")
            .equals("mc");
    long least = plain ? Math.round(LEAST_HITS / probability) : LEAST_PARTICLES;
    long most = plain ? MOST_TRACKS : MOST_PARTICLES;
    long effort =
        particles != null
            ? particles
            : plain ? Math.round(DEFAULT_HITS / probability) : Sampling.DEFAULT_PARTICLES;
    if (least > most || (particles == null && effort > MOST_DEFAULT_TRACKS)) {
      throw new InputException(
          "--method mc",
          "plain sampling needs at least "
              + TextTable.number((double) least)
              + " tracks at this target; check at a higher one, such as --target 1e-4"
              + (least > most ? "" : ", or give --particles"));
    }
    if (effort < least || effort > most) {
      throw new InputException(
          "--particles",
          "must be from "
              + least
              + " to "
              + most
              + (plain ? " for plain sampling at this target" : ""));
    }
    return new Sampling(plain, effort, seed.value(), threads.count());
  }
}
