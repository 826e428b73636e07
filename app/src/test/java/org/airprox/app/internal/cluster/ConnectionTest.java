package org.airprox.app.internal.cluster;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import org.airprox.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No Spark is on this class path, so a master that passes the checks fails for want of it. */
class ConnectionTest {
  @TempDir Path folder;

  private void open(String master) {
    SparkInstallation none = new SparkInstallation(getClass().getClassLoader(), Map.of());
    Connection.open(none, master, "test", folder, () -> false).close();
  }

  private static ServerSocket listening() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
  }

  private static String closedAddress() throws IOException {
    try (ServerSocket socket = listening()) {
      return "127.0.0.1:" + socket.getLocalPort();
    }
  }

  @Test
  void aDeadMasterIsReportedBeforeSparkStarts() throws IOException {
    String dead = closedAddress();
    assertThatThrownBy(() -> open("spark://" + dead))
        .isInstanceOf(ClusterException.class)
        .hasMessageContaining("no answer at " + dead);
  }

  @Test
  void aLiveStandbyIsEnough() throws IOException {
    try (ServerSocket standby = listening()) {
      String master = "spark://" + closedAddress() + ",127.0.0.1:" + standby.getLocalPort();
      assertThatThrownBy(() -> open(master)).hasMessageContaining("airprox-spark.jar is damaged");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cluster", "spark://127.0.0.1", "spark://127.0.0.1:70777", "spark://:1"})
  void aMalformedMasterIsAMistakeInTheCall(String master) {
    assertThatThrownBy(() -> open(master))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("spark://HOST:7077");
  }
}
