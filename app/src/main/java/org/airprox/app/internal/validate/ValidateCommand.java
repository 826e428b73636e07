package org.airprox.app.internal.validate;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.airprox.app.internal.options.ThreadsOption;
import org.airprox.app.internal.output.TextTable;
import org.airprox.validation.internal.Suites;
import org.airprox.validation.internal.check.Findings;
import org.airprox.validation.internal.check.Suite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code airprox validate}. */
@Command(
    name = "validate",
    description =
        "Compares Airprox with closed forms and papers. Exits 1 when a figure is outside its tolerance.")
public final class ValidateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(arity = "0..*", paramLabel = "NAME", description = "The suites to run. Default: all.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--list", description = "Lists the suites.")
  private boolean list;

  @Mixin private ThreadsOption threads;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    Map<String, Suite> suites = new LinkedHashMap<>();
    Suites.all().forEach(suite -> suites.put(suite.name(), suite));
    if (list) {
      TextTable table = new TextTable("suite", "compares");
      suites.forEach((name, suite) -> table.row(name, suite.summary()));
      out.println(table);
      return 0;
    }
    int threadCount = threads.count();
    Findings findings = new Findings(out);
    Selection.of(suites, names, "suite").forEach(suite -> suite.run(findings, threadCount));
    out.println();
    out.println(findings.summary());
    return findings.failed() ? 1 : 0;
  }
}
