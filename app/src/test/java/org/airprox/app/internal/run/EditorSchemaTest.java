package org.airprox.app.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Test;

/** Gives the schema to a validator that is not ours. */
class EditorSchemaTest {
  private final Schema schema =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(EditorSchema.text(List.of()));

  private static Document example(String name) {
    return Examples.document(name, Examples.files(name));
  }

  private String faults(Document document) {
    return schema.validate(document.tree()).toString();
  }

  @Test
  void everyExampleMeetsIt() {
    assertThat(Examples.all().keySet())
        .isNotEmpty()
        .allSatisfy(name -> assertThat(schema.validate(example(name).tree())).as(name).isEmpty());
  }

  @Test
  void everyExamplePointsToIt() {
    assertThat(Examples.all().keySet())
        .isNotEmpty()
        .allSatisfy(
            name ->
                assertThat(example(name).tree().path("$schema").asString(""))
                    .as(name)
                    .isEqualTo(EditorSchema.FILE));
  }

  @Test
  void anUnknownKeyAndABareNumberDoNot() {
    assertThat(faults(example("crossing-lanes").with("duration", "12").with("trafic", "{}")))
        .contains("/duration", "trafic");
  }

  @Test
  void onlyAPresetExcusesMissingValues() {
    Document partial = example("cranfield").with("aircraft.mavic.airframe.mass", "1 kg");
    assertThat(schema.validate(partial.tree())).isEmpty();
    assertThat(faults(partial.with("aircraft.mavic.preset", "null")))
        .contains("diameter", "frontal_area");
  }
}
