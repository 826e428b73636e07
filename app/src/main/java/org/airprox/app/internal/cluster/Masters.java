package org.airprox.app.internal.cluster;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.airprox.input.InputException;

/**
 * Checks the value of {@code --spark} at once. Spark itself would try a dead master for a minute.
 */
final class Masters {
  private static final String STANDALONE = "spark://";
  private static final Pattern ADDRESS = Pattern.compile("([^/\\s]+):(\\d{1,5})/?");
  private static final int HIGHEST_PORT = 65_535;
  private static final int PATIENCE_MILLIS = 10_000;

  private Masters() {}

  /** The unresolved addresses of a standalone master and its standbys; none for other kinds. */
  static List<InetSocketAddress> addresses(String master) {
    String place = SparkInstallation.OPTION + " " + master;
    if (!master.matches("local(\\[.+]|-cluster\\[.+])?|yarn|\\w+://.+")) {
      throw new InputException(
          place, "is not a Spark master; give one such as spark://HOST:7077, yarn or local[4]");
    }
    if (!master.startsWith(STANDALONE)) {
      return List.of();
    }
    List<InetSocketAddress> addresses = new ArrayList<>();
    for (String each : master.substring(STANDALONE.length()).split(",", -1)) {
      Matcher address = ADDRESS.matcher(each);
      int port = address.matches() ? Integer.parseInt(address.group(2)) : 0;
      if (port < 1 || port > HIGHEST_PORT) {
        throw new InputException(place, "needs a host and a port, as in spark://HOST:7077");
      }
      addresses.add(InetSocketAddress.createUnresolved(address.group(1), port));
    }
    return addresses;
  }

  /** Throws, with the cause for each address, if there are some and none takes a connection. */
  static void requireOneListening(List<InetSocketAddress> addresses) throws IOException {
    List<String> causes = new ArrayList<>();
    for (InetSocketAddress address : addresses) {
      String host = address.getHostString();
      try (Socket socket = new Socket()) {
        socket.connect(new InetSocketAddress(host, address.getPort()), PATIENCE_MILLIS);
        return;
      } catch (UnknownHostException e) {
        causes.add("the host " + host + " is unknown");
      } catch (IOException e) {
        causes.add("no answer at " + host + ":" + address.getPort() + " (" + e.getMessage() + ")");
      }
    }
    if (!causes.isEmpty()) {
      throw new IOException(String.join("; ", causes));
    }
  }
}
