package org.airprox.spark;

import static com.tngtech.archunit.core.domain.JavaModifier.FINAL;
import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.core.domain.JavaModifier.STATIC;
import static com.tngtech.archunit.core.domain.JavaModifier.SYNTHETIC;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaConstructorCall;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaFieldAccess.AccessType;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Format;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** The rules that hold across modules. They stand here because no code is built later. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureTest {
  /** By module, the others that it may use. */
  private static final Map<String, Set<String>> ARROWS =
      Map.of(
          "input", Set.of(),
          "geo", Set.of("input"),
          "daa", Set.of("input"),
          "ips-driver", Set.of(),
          "des-model", Set.of("input", "geo", "daa"),
          "scenarios", Set.of("input", "geo", "daa", "ips-driver", "des-model"),
          "validation", Set.of("input", "geo", "daa", "ips-driver", "des-model", "scenarios"),
          "app",
              Set.of("input", "geo", "daa", "ips-driver", "des-model", "scenarios", "validation"),
          "ips-spark", Set.of("ips-driver"));

  private static final Path ROOT = Path.of(System.getProperty("airprox.root"));

  private final JavaClasses classes =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/jmh_generated/"))
          .importPaths(ARROWS.keySet().stream().map(ArchitectureTest::compiled).toList());

  private static Path compiled(String module) {
    return ROOT.resolve(module).resolve("target/classes");
  }

  private static String module(JavaClass type) {
    return type.getSource()
        .map(source -> source.getUri().toString())
        .filter(place -> place.contains("/target/classes/"))
        .map(place -> place.replaceAll(".*/([^/]+)/target/classes/.*", "$1"))
        .orElse("");
  }

  @Test
  void everyModuleIsSeen() throws IOException {
    try (Stream<Path> folders = Files.list(ROOT)) {
      assertThat(
              folders
                  .filter(
                      each -> Files.exists(each.resolve("src/main")) && !each.endsWith("tutorial"))
                  .map(each -> each.getFileName().toString()))
          .containsExactlyInAnyOrderElementsOf(ARROWS.keySet());
    }
    assertThat(classes.stream().map(ArchitectureTest::module).distinct())
        .containsExactlyInAnyOrderElementsOf(ARROWS.keySet());
  }

  @Test
  void modulesFollowTheArrows() {
    List<String> violations = new ArrayList<>();
    for (JavaClass type : classes) {
      for (var use : type.getDirectDependenciesFromSelf()) {
        String used = module(use.getTargetClass().getBaseComponentType());
        if (!used.isEmpty()
            && !used.equals(module(type))
            && !ARROWS.get(module(type)).contains(used)) {
          violations.add(use.getDescription());
        }
      }
    }
    assertThat(violations).isEmpty();
  }

  @Test
  void onlyTheSparkModuleKnowsSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.airprox.spark..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(classes);
  }

  @Test
  void ssjsStaticSimulatorIsNeverUsed() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveFullyQualifiedName("umontreal.ssj.simevents.Sim")
        .check(classes);
    assertThat(
            classes.stream()
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(
                    access ->
                        access.getName().matches("(getD|d)efaultSimulator")
                            || access
                                .getTarget()
                                .getFullName()
                                .equals("umontreal.ssj.simevents.Event.<init>()"))
                .map(access -> access.getDescription()))
        .isEmpty();
  }

  @Test
  void onlyEntryPointsPrint() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.airprox.app..")
        .and()
        .doNotHaveFullyQualifiedName("org.airprox.spark.internal.Submit")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(classes);
  }

  private Stream<JavaField> staticFields() {
    return classes.stream()
        .flatMap(type -> type.getFields().stream())
        .filter(field -> field.getModifiers().contains(STATIC))
        .filter(field -> !field.getModifiers().contains(SYNTHETIC));
  }

  @Test
  void staticFieldsAreFinal() {
    assertThat(
            staticFields()
                .filter(field -> !field.getModifiers().contains(FINAL))
                .map(JavaField::getFullName))
        .isEmpty();
  }

  @Test
  void staticFieldsHoldNothingMutable() {
    assertThat(
            staticFields().filter(ArchitectureTest::isMutable).map(JavaField::getFullName).sorted())
        .isEmpty();
  }

  private static boolean isMutable(JavaField field) {
    JavaClass type = field.getRawType();
    if (type.isArray() || isMutable(type)) {
      return true;
    }
    // Behind an interface such as List, look at what the assigning line makes.
    return field.getAccessesToSelf().stream()
        .filter(access -> access.getAccessType() == AccessType.SET)
        .flatMap(
            assignment ->
                assignment.getOrigin().getCallsFromSelf().stream()
                    .filter(call -> call.getLineNumber() == assignment.getLineNumber()))
        .map(
            call ->
                call instanceof JavaConstructorCall
                    ? call.getTargetOwner()
                    : call.getTarget().getRawReturnType())
        .anyMatch(made -> made.isAssignableTo(type.getName()) && isMutable(made));
  }

  private static boolean isMutable(JavaClass type) {
    if (type.getName().startsWith("org.airprox.")) {
      return type.getAllFields().stream()
          .anyMatch(
              field ->
                  field.getOwner().getName().startsWith("org.airprox.")
                      && !field.getModifiers().contains(FINAL));
    }
    boolean container = type.isAssignableTo(Collection.class) || type.isAssignableTo(Map.class);
    return (container && !type.isInterface())
        || type.isAssignableTo(RandomGenerator.class)
        || type.isAssignableTo(Appendable.class)
        || type.isAssignableTo(ThreadLocal.class)
        || type.isAssignableTo(Format.class)
        || type.getPackageName().startsWith("java.util.concurrent.atomic");
  }

  @Test
  void publicPackagesExposeNoInternalType() {
    List<String> violations = new ArrayList<>();
    for (JavaClass type : classes) {
      if (isInternal(type) || !isVisible(type)) {
        continue;
      }
      List<JavaType> declared = new ArrayList<>(type.getInterfaces());
      type.getSuperclass().ifPresent(declared::add);
      declared.addAll(type.getTypeParameters());
      if (declared.stream()
          .flatMap(each -> each.getAllInvolvedRawTypes().stream())
          .anyMatch(ArchitectureTest::isInternal)) {
        violations.add(type.getName());
      }
      for (JavaMember member : type.getMembers()) {
        Set<JavaClass> signature = new HashSet<>(member.getAllInvolvedRawTypes());
        if (member instanceof JavaCodeUnit code) {
          signature.addAll(code.getExceptionTypes());
        }
        if (isVisible(member.getModifiers())
            && signature.stream().anyMatch(ArchitectureTest::isInternal)) {
          violations.add(member.getFullName());
        }
      }
    }
    assertThat(violations).isEmpty();
  }

  private static boolean isInternal(JavaClass type) {
    return type.getBaseComponentType().getName().matches("org\\.airprox\\..*\\binternal\\..*");
  }

  private static boolean isVisible(JavaClass type) {
    return isVisible(type.getModifiers())
        && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
  }

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return modifiers.contains(PUBLIC) || modifiers.contains(PROTECTED);
  }
}
