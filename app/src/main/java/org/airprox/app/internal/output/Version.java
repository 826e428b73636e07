package org.airprox.app.internal.output;

import picocli.CommandLine.IVersionProvider;

/** The release that is running. */
public final class Version implements IVersionProvider {
  /** The version number, such as {@code 1.2.0}. */
  public static String number() {
    return Resources.text(Version.class, "version.txt").strip();
  }

  @Override
  public String[] getVersion() {
    return new String[] {"airprox " + number()};
  }
}
