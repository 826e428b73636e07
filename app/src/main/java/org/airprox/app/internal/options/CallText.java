package org.airprox.app.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** A call of {@code airprox} as a line for a POSIX shell. */
public final class CallText {
  private static final Set<String> NO_BEARING =
      Set.of(OutOption.NAME, ThreadsOption.NAME, "--resume");

  private CallText() {}

  /** The call with exactly these arguments. */
  public static String of(List<String> arguments) {
    return arguments.stream()
        .map(word -> " " + quoted(word))
        .collect(Collectors.joining("", "airprox", ""));
  }

  /** The call that repeats a study, without the options that have no bearing on its result. */
  public static String toRepeat(CommandSpec study) {
    ParseResult parsed = study.commandLine().getParseResult();
    List<String> words = new ArrayList<>(List.of(study.name()));
    parsed.matchedPositionalsSet().forEach(each -> words.addAll(each.originalStringValues()));
    for (OptionSpec option : parsed.matchedOptionsSet()) {
      String name = option.longestName();
      if (NO_BEARING.contains(name)) {
        continue;
      }
      if (!option.typeInfo().isBoolean()) {
        option.originalStringValues().forEach(value -> words.addAll(List.of(name, value)));
      } else if (Boolean.TRUE.equals(option.getValue())) {
        words.add(name);
      }
    }
    return of(words);
  }

  private static String quoted(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
