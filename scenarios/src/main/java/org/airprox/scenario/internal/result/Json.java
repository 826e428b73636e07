package org.airprox.scenario.internal.result;

import java.math.BigDecimal;
import java.math.MathContext;
import org.airprox.ips.internal.interval.Interval;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Writes JSON that is the same, byte for byte, on every platform. */
public final class Json {
  public static final JsonMapper MAPPER = new JsonMapper();

  /** More digits than any estimate has, and few enough to hide rounding error. */
  private static final MathContext DIGITS = new MathContext(9);

  private Json() {}

  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  /** The number for a result; null if it is not finite. */
  public static @Nullable Double number(double value) {
    return Double.isFinite(value) ? new BigDecimal(value).round(DIGITS).doubleValue() : null;
  }

  public static ObjectNode of(Interval interval) {
    ObjectNode node = object();
    node.put("mean", number(interval.mean()));
    node.put("low", number(interval.low()));
    node.put("high", number(interval.high()));
    if (!Double.isFinite(interval.high())) {
      node.put(
          "reason",
          "no upper limit can be given: it needs two batches or more, and something seen to divide by");
    }
    return node;
  }

  public static String text(JsonNode node) {
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"))
            .withArrayIndenter(new DefaultIndenter("  ", "\n"));
    return MAPPER.writer().with(printer).writeValueAsString(node) + "\n";
  }
}
