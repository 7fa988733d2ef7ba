package org.simaudit.cli.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.Problem;
import org.simaudit.model.Plans;
import org.simaudit.model.Position;
import org.simaudit.model.internal.PlanDocument;

/** A plan that a release saved opens whole, and means the same, in every later one. */
class ReleasedPlanTest {
  static List<Path> plans() throws IOException {
    try (Stream<Path> files = Files.list(ApiRecord.named("").file())) {
      return files.filter(file -> file.toString().endsWith(".simaudit")).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("plans")
  void opensWithoutErrorAndIsSavedAsItWas(Path plan) throws IOException {
    assertThat(Auditor.standard().audit(plan).problems())
        .noneMatch(problem -> problem.subject() == Problem.Subject.PLAN);
    byte[] saved = Files.readAllBytes(plan);
    assertThat(PlanDocument.parse(saved).toBytes()).isEqualTo(saved);
  }

  @ParameterizedTest
  @MethodSource("plans")
  void meansWhatItMeantDefaultsIncluded(Path plan) throws Exception {
    List<String> meaning = new ArrayList<>();
    spell("plan", Plans.load(plan).plan().orElseThrow(), meaning);
    ApiRecord.named(plan.getFileName().toString().replace(".simaudit", ".txt")).holds(meaning);
  }

  @Test
  void togetherThePlansUseEveryFeatureOfTheMetamodel() throws IOException {
    Set<EStructuralFeature> used = new HashSet<>();
    Set<EStructuralFeature> all = new HashSet<>();
    for (Path plan : plans()) {
      EObject root = PlanDocument.parse(Files.readAllBytes(plan)).plan().orElseThrow();
      collect(root, used);
      root.eClass().getEPackage().getEClassifiers().stream()
          .filter(EClass.class::isInstance)
          .forEach(type -> all.addAll(((EClass) type).getEStructuralFeatures()));
    }
    assertThat(all)
        .isNotEmpty()
        .filteredOn(feature -> !used.contains(feature))
        .extracting(EStructuralFeature::getName)
        .as("Add a plan with these to releng/api")
        .isEmpty();
  }

  private static void collect(EObject element, Set<EStructuralFeature> used) {
    element.eClass().getEAllStructuralFeatures().stream()
        .filter(element::eIsSet)
        .forEach(used::add);
    element.eContents().forEach(child -> collect(child, used));
  }

  private static void spell(String path, Object value, List<String> lines)
      throws ReflectiveOperationException {
    if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        spell(path + "[" + i + "]", list.get(i), lines);
      }
    } else if (value instanceof Optional<?> option && option.isPresent()) {
      spell(path, option.get(), lines);
    } else if (value instanceof Record record) {
      for (RecordComponent part : record.getClass().getRecordComponents()) {
        if (part.getType() != Position.class) {
          spell(path + "." + part.getName(), part.getAccessor().invoke(record), lines);
        }
      }
    } else {
      lines.add((path + " = " + text(value)).strip());
    }
  }

  private static Object text(Object value) {
    if (value instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : "none";
    }
    if (value instanceof Map<?, ?> map) {
      return new TreeMap<>(map);
    }
    return value instanceof Optional<?> ? "none" : value;
  }
}
