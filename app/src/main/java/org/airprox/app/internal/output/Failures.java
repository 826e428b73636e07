package org.airprox.app.internal.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import org.airprox.input.InputException;
import org.airprox.input.internal.FileFailure;
import org.airprox.input.internal.Nearest;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into one message and an exit status. Only a defect shows a stack trace. */
public final class Failures {
  private static final int MOST_CAUSES = 20;

  private Failures() {}

  /** Reports a wrong command or option. */
  public static int reportCall(ParameterException mistake, PrintWriter err) {
    CommandLine command = mistake.getCommandLine();
    String problem = withoutJavaNames(String.valueOf(mistake.getMessage()));
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (unmatched.isUnknownOption()) {
        String option = word.split("=", -1)[0];
        problem =
            "unknown option \""
                + option
                + "\". "
                + Nearest.advice(
                    option,
                    command.getCommandSpec().options().stream()
                        .map(known -> known.longestName())
                        .toList());
      } else if (!command.getSubcommands().isEmpty()) {
        problem =
            "unknown command \""
                + word
                + "\". "
                + Nearest.advice(word, command.getSubcommands().keySet());
      } else {
        problem = "unexpected \"" + word + "\"; a value with a space in it needs quotes";
      }
    } else if (mistake.getCause() instanceof InputException cause) {
      problem = cause.getMessage();
    }
    err.println("airprox: " + problem);
    err.println("See \"" + command.getCommandSpec().qualifiedName() + " --help\".");
    return 2;
  }

  /** Reports what ended a command, looking through the wrappers that threads put around it. */
  public static int report(Throwable failure, PrintWriter err) {
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++, cause = cause.getCause()) {
      if (cause instanceof InputException || cause instanceof InvalidPathException) {
        err.println("airprox: " + cause.getMessage());
        return 2;
      }
      if (cause instanceof OutOfMemoryError) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        err.println(
            "airprox: out of memory with a heap of "
                + megabytes
                + " MB. Allow more, as in JAVA_OPTS=-Xmx"
                + (megabytes / 512 + 1)
                + "g, or use fewer --threads or --particles.");
        return 1;
      }
      if (cause instanceof IOException io) {
        String file = io instanceof FileSystemException named ? named.getFile() + ": " : "";
        err.println(
            "airprox: "
                + file
                + FileFailure.reason(io)
                + ". Check the path, its permissions and the free space on its disk.");
        return 1;
      }
    }
    err.println(
        "airprox: this is a defect in Airprox or in a plugin. Please report it with this trace:");
    failure.printStackTrace(err);
    return 1;
  }

  private static String withoutJavaNames(String message) {
    return message
        .replaceAll("is not (an int|a long)$", "is not a whole number, or is too large")
        .replaceAll("is not a double$", "is not a number")
        .replaceAll(" to \\w+ \\(java\\.[\\w.]+: (.*)\\)$", ": $1");
  }
}
