package org.simaudit.model.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.junit.jupiter.api.Test;
import org.simaudit.model.Sample;
import org.simaudit.model.internal.ecore.PlanPackage;

class MetamodelTest {
  private static final String STALE = "Run: mvn -f model -Pgenerate generate-sources";

  @Test
  void generatedCodeHasTheStructureOfTheEcoreFile() throws IOException {
    assertThat(describe(PlanPackage.eINSTANCE)).as(STALE).isEqualTo(describe(ecoreFile()));
  }

  @Test
  void thePictureInTheManualIsCurrent() throws IOException {
    Path file = Path.of("../docs/images/metamodel.svg");
    String picture = MetamodelPicture.of(ecoreFile());
    if (Boolean.getBoolean("simaudit.rewriteDocs")) {
      Files.writeString(file, picture);
    }
    assertThat(Files.readString(file))
        .as("Run this test with -Dsimaudit.rewriteDocs=true")
        .isEqualToNormalizingNewlines(picture);
  }

  @Test
  void everythingIsDocumented() throws IOException {
    for (ENamedElement element : all(ecoreFile(), ENamedElement.class)) {
      assertThat(EcoreUtil.getDocumentation(element)).as(element.getName()).isNotBlank();
    }
  }

  /** A default is never written, so changing one would change the meaning of saved plans. */
  @Test
  void defaultsAndEnumerationsStayAsTheyAre() {
    assertThat(all(PlanPackage.eINSTANCE, EAttribute.class))
        .filteredOn(attribute -> attribute.getDefaultValue() != null)
        .allMatch(EAttribute::isUnsettable)
        .map(attribute -> attribute.getName() + "=" + attribute.getDefaultValue())
        .containsExactlyInAnyOrder(
            "correction=none",
            "strict=false",
            "purpose=calibration",
            "type=OR",
            "interpolation=hold",
            "derive=gaps",
            "stamps=instant",
            "below=half",
            "span=own",
            "aggregate=sum");
    assertThat(all(PlanPackage.eINSTANCE, EEnum.class))
        .map(type -> type.getELiterals().toString())
        .containsExactly(
            "[OR, AND]",
            "[none, holm]",
            "[calibration, validation]",
            "[hold, linear]",
            "[gaps, axis-gaps, increments]",
            "[instant, start, end]",
            "[half, zero, limit]",
            "[own, common]",
            "[sum, mean, min, max]");
  }

  @Test
  void plainEmfReadsAndWritesTheSameFormat() throws IOException {
    Map<String, Object> options =
        Map.of(XMLResource.OPTION_EXTENDED_META_DATA, true, XMLResource.OPTION_ENCODING, "UTF-8");
    EObject ours = PlanDocument.parse(Sample.TEXT).plan().orElseThrow();
    Resource resource = new XMLResourceImpl(URI.createURI("sample.simaudit"));
    ByteArrayOutputStream saved = new ByteArrayOutputStream();

    resource.load(new ByteArrayInputStream(Sample.TEXT.getBytes(UTF_8)), options);
    resource.save(saved, options);

    assertThat(EcoreUtil.equals(resource.getContents().get(0), ours)).isTrue();
    assertThat(saved.toString(UTF_8)).isEqualToNormalizingNewlines(Sample.TEXT);
  }

  private static EPackage ecoreFile() throws IOException {
    URI uri = URI.createFileURI(Path.of("simaudit.ecore").toAbsolutePath().toString());
    Resource resource = new EcoreResourceFactoryImpl().createResource(uri);
    new ResourceSetImpl().getResources().add(resource);
    EcorePackage.eINSTANCE.eClass();
    resource.load(Map.of());
    return (EPackage) resource.getContents().get(0);
  }

  private static List<String> describe(EPackage metamodel) {
    List<String> facts = new ArrayList<>(List.of(metamodel.getNsURI(), metamodel.getNsPrefix()));
    for (ENamedElement element : all(metamodel, ENamedElement.class)) {
      for (String property : properties(element)) {
        Object value = element.eGet(element.eClass().getEStructuralFeature(property));
        Object shown = value instanceof ENamedElement named ? named.getName() : value;
        facts.add(element.getName() + "." + property + "=" + shown);
      }
      element.getEAnnotations().stream()
          .map(annotation -> annotation.getSource() + new TreeMap<>(annotation.getDetails().map()))
          .sorted()
          .forEach(facts::add);
    }
    return facts;
  }

  private static List<String> properties(ENamedElement element) {
    String all =
        element instanceof EEnumLiteral
            ? "name value literal"
            : "name eType lowerBound upperBound unsettable defaultValueLiteral iD containment"
                + " resolveProxies abstract transient changeable unique ordered";
    return Stream.of(all.split(" "))
        .filter(name -> element.eClass().getEStructuralFeature(name) != null)
        .toList();
  }

  private static <T> List<T> all(EObject root, Class<T> type) {
    List<EObject> contents = new ArrayList<>();
    root.eAllContents().forEachRemaining(contents::add);
    return contents.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
