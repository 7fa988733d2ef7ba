package org.simaudit.cli.manual;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.Problem;
import org.simaudit.model.Plans;

/** Makes a whole plan of a part of one, by adding the elements around it and those it refers to. */
final class PlanFragment {
  private static final Pattern START =
      Pattern.compile(
          "(<\\?xml.*\\s*)?<(plan|dataset|comparison|condition|variable|system|model|input)\\s");
  private static final Pattern SOURCE = Pattern.compile("<(system|model) .*?/>");
  private static final Pattern REFERENCE = Pattern.compile(" (dataset|comparison)=\"(.*?)\"");

  private PlanFragment() {}

  static boolean isOne(String xml) {
    return START.matcher(xml.strip()).lookingAt();
  }

  /** What an audit finds wrong with the plan, techniques and parameters included. */
  static List<String> problems(String xml, Path file) {
    AuditRequest request = AuditRequest.of(Plans.parse(completed(xml)), file);
    return Auditor.standard().audit(request).problems().stream()
        .filter(problem -> problem.subject() == Problem.Subject.PLAN)
        .map(Problem::message)
        .toList();
  }

  private static String completed(String xml) {
    if (xml.contains("<plan ")) {
      return xml;
    }
    String variables = xml.contains("<variable ") ? xml : withVariables(xml);
    String body =
        variables.contains("<condition ")
            ? variables
            : variables.replaceFirst(
                "(?s)<variable .*</variable>", "<condition name=\"c\" type=\"OR\">$0</condition>");
    return "<plan xmlns=\"urn:simaudit:plan:1\" threshold=\"1\">"
        + undeclared(body)
        + body
        + "</plan>";
  }

  private static String withVariables(String xml) {
    return SOURCE
        .matcher(xml)
        .replaceAll(
            source ->
                "<variable id=\"v%d\" name=\"v%<d\" comparison=\"any\">$0<%s value=\"1\"/></variable>"
                    .formatted(
                        source.start(), source.group(1).equals("model") ? "system" : "model"));
  }

  private static String undeclared(String body) {
    return REFERENCE
        .matcher(body)
        .results()
        .filter(use -> !body.contains("<" + use.group(1) + " id=\"" + use.group(2) + "\""))
        .map(
            use ->
                "<%s id=\"%s\" %s/>"
                    .formatted(
                        use.group(1),
                        use.group(2),
                        use.group(1).equals("dataset") ? "files=\"a.csv\"" : "technique=\"auto\""))
        .distinct()
        .collect(Collectors.joining());
  }
}
