package org.airprox.scenario.internal.estimate;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.airprox.input.InputException;
import org.airprox.scenario.internal.assembly.Scenario;

/** Hashes of what decides a run, by which resuming and replaying notice a change. */
public final class Fingerprint {
  private Fingerprint() {}

  /** Of the scenario's values and the contents of its files. Comments and layout play no part. */
  public static String of(Scenario scenario) {
    StringBuilder text = new StringBuilder(scenario.document().tree().toString());
    scenario.notes().files().forEach(file -> text.append(of(file)));
    return of(text.toString());
  }

  /** The SHA-256 of a file. */
  public static String of(Path file) {
    MessageDigest digest = sha256();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot be read (" + e + ")", e);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static String of(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
