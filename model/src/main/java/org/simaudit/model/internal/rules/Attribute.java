package org.simaudit.model.internal.rules;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.simaudit.model.internal.ModelError;
import org.simaudit.model.internal.Spelling;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.model.internal.xml.Vocabulary;

/**
 * An attribute as {@code simaudit.ecore} declares it. Its check, form field, flag and row in the
 * manual all follow from this. Each component is the detail of that name in the attribute's
 * annotation {@value #ANNOTATION}, unless it says otherwise, and every detail may be left out.
 *
 * @param offers values to propose; of an enumeration or a boolean, all that it takes
 * @param label of its field, with {@code &} before the mnemonic; by default its name
 * @param unset what holds while it is not set
 * @param documentation its GenModel documentation: a sentence or two, with values in backticks
 * @param manual Markdown that the manual adds to that
 * @param flag its name on the command line; by default its name with hyphens
 * @param needs another attribute without which it means nothing
 * @param excludes another attribute that it cannot stand beside
 */
public record Attribute(
    String name,
    Group group,
    ValueKind kind,
    List<String> offers,
    String label,
    String unset,
    String documentation,
    String manual,
    String flag,
    Optional<String> needs,
    Optional<String> excludes) {
  public static final String ANNOTATION = "urn:simaudit:attribute";

  private static final Map<EClass, List<Attribute>> DECLARED = new ConcurrentHashMap<>();

  public static final List<Attribute> OF_PLAN = options(PlanPackage.eINSTANCE.getPlan());
  public static final List<Attribute> OF_DATASET = options(PlanPackage.eINSTANCE.getDataset());
  public static final List<Attribute> OF_VARIABLE =
      options(PlanPackage.eINSTANCE.getMonitoringVariable());
  public static final List<Attribute> OF_SOURCE = options(PlanPackage.eINSTANCE.getSource());

  /** What an attribute is about. All but {@link #CORE} are options. */
  public enum Group {
    /** Makes the element what it is, so forms, flags and the manual each place it themselves. */
    CORE,
    /** Says which runs a dataset has, and what they are. */
    RUNS,
    /** Says how a dataset's files are read, so every command that reads files takes it. */
    READING,
    /** Applies to a source that is a series. */
    SERIES,
    /** Applies to any source, even an exact value. */
    VALUE,
    /** Says how a variable or the plan is judged. */
    AUDIT
  }

  /** All attributes of a class of the metamodel, in its order. */
  public static List<Attribute> all(EClass type) {
    return DECLARED.computeIfAbsent(
        type, key -> Vocabulary.of(key).attributes().values().stream().map(Attribute::of).toList());
  }

  /** Those that most plans leave out. */
  public static List<Attribute> options(EClass type) {
    return all(type).stream().filter(attribute -> attribute.group != Group.CORE).toList();
  }

  /** Those of one group among some. */
  public static List<Attribute> in(Group group, List<Attribute> among) {
    return among.stream().filter(attribute -> attribute.group == group).toList();
  }

  /**
   * Refuses a program's call with an option that is none of these, or a value that it does not
   * take.
   *
   * @throws IllegalArgumentException with the cause and the way out
   */
  public static void require(List<Attribute> among, String name, String text) {
    List<String> names = among.stream().map(Attribute::name).toList();
    Optional<String> fault =
        names.contains(name)
            ? among.get(names.indexOf(name)).fault(text)
            : Optional.of(
                "There is no option "
                    + ModelError.quote(name)
                    + "."
                    + Spelling.suggestion(name, names));
    if (fault.isPresent()) {
      throw new IllegalArgumentException(fault.get());
    }
  }

  /** Its documentation as plain text. */
  public String help() {
    return documentation.replace("`", "");
  }

  public boolean accepts(String text) {
    return kind == ValueKind.CHOICE ? offers.contains(text) : kind.accepts(text);
  }

  /** The cause and the way out, if it does not accept the text. */
  public Optional<String> fault(String text) {
    return accepts(text)
        ? Optional.empty()
        : Optional.of(name + "=" + ModelError.quote(text) + " is not valid. " + wayOut());
  }

  String wayOut() {
    return kind == ValueKind.CHOICE ? "Write " + String.join(" or ", offers) + "." : kind.wayOut();
  }

  /** The code of the error for text that it does not accept. */
  String code() {
    return switch (kind) {
      case NUMBER -> "bad-number";
      case AXIS_POINT -> "bad-axis-point";
      default -> "bad-" + name;
    };
  }

  private static Attribute of(EStructuralFeature feature) {
    String name = feature.getName();
    List<String> choices = choices(feature);
    ValueKind kind =
        choices.isEmpty()
            ? ValueKind.valueOf(constant(detail(feature, "kind").orElse("text")))
            : ValueKind.CHOICE;
    return new Attribute(
        name,
        Group.valueOf(constant(detail(feature, "group").orElse("core"))),
        kind,
        choices.isEmpty()
            ? detail(feature, "offers").map(Values::list).orElse(kind.offers())
            : choices,
        detail(feature, "label").orElse(Character.toUpperCase(name.charAt(0)) + name.substring(1)),
        detail(feature, "unset").orElse(""),
        Optional.ofNullable(EcoreUtil.getDocumentation(feature)).orElse(""),
        detail(feature, "manual").orElse(""),
        detail(feature, "flag").orElse(name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT)),
        detail(feature, "needs"),
        detail(feature, "excludes"));
  }

  private static List<String> choices(EStructuralFeature feature) {
    if (feature.getEType() instanceof EEnum type) {
      return type.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
    }
    return feature.getEType() == EcorePackage.Literals.EBOOLEAN
        ? List.of("true", "false")
        : List.of();
  }

  private static Optional<String> detail(EStructuralFeature feature, String key) {
    return Optional.ofNullable(EcoreUtil.getAnnotation(feature, ANNOTATION, key));
  }

  /** The name of the Java constant for a word of a plan or the metamodel. */
  static String constant(String word) {
    return word.toUpperCase(Locale.ROOT).replace('-', '_');
  }
}
