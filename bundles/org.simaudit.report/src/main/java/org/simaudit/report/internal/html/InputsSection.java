package org.simaudit.report.internal.html;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.engine.AuditedDataset;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.model.DatasetSpec;

/** The data files and the plan, so that a reader can tell that theirs are the ones audited. */
record InputsSection(RecordLinks parts) {
  private static final String TABLE =
      "<table class='files'><thead><tr><th>File</th><th class='number'>Bytes</th><th>SHA-256</th></tr></thead><tbody>%s</tbody></table>";

  SafeHtml data() {
    return SafeHtml.of(
        "<section id='%s'><h2>Data files</h2>%s%s</section>\n",
        parts.anchor("data"),
        SafeHtml.of(
            parts.result().file().isPresent()
                ? "<p class='aside'>Paths are relative to the plan.</p>"
                : ""),
        SafeHtml.join(parts.result().datasets().stream().map(this::dataset)));
  }

  SafeHtml plan() {
    PlanCopy copy = parts.dossier().copy();
    SafeHtml lines =
        SafeHtml.join(copy.text().lines().map(line -> SafeHtml.of("<span>%s\n</span>", line)));
    return SafeHtml.of(
        "<section id='%s'><h2>Plan</h2>%s%s</section>\n",
        parts.anchor("plan"),
        parts
            .result()
            .file()
            .map(file -> SafeHtml.of(TABLE, row(parts.names().of(file), copy.fingerprint())))
            .orElse(
                SafeHtml.of(
                    "<p>This comparison was made without a plan file. Each variable above gives its technique and its series.</p>")),
        SafeHtml.around("<pre class='plan'>%s</pre>", lines));
  }

  private SafeHtml dataset(AuditedDataset data) {
    DatasetSpec spec = data.dataset();
    Map<Path, FileDigest> files = parts.dossier().files().get(spec.id());
    String facts =
        Stream.of(
                Stream.of(
                    Numbers.count(files.size(), "file"), Numbers.count(data.runs().size(), "run")),
                spec.purpose().map(purpose -> "for " + RecordLinks.word(purpose)).stream(),
                new TreeMap<>(spec.options())
                    .entrySet().stream().map(option -> option.getKey() + " = " + option.getValue()))
            .flatMap(each -> each)
            .collect(Collectors.joining(", "));
    return SafeHtml.of(
        "<h3 class='dataset'><bdi>%s</bdi> <span class='place'>%s</span>%s</h3>%s",
        spec.id(),
        facts,
        parts.notes(spec.position()),
        SafeHtml.around(
            TABLE,
            SafeHtml.join(
                files.entrySet().stream()
                    .map(file -> row(parts.names().of(file.getKey()), file.getValue())))));
  }

  private static SafeHtml row(String name, FileDigest print) {
    return SafeHtml.of(
        "<tr><th scope='row'>%s</th>%s</tr>",
        name,
        switch (print.state()) {
          case INTACT ->
              SafeHtml.of(
                  "<td class='number'>%s</td><td><code>%s</code></td>",
                  String.format(Locale.ROOT, "%,d", print.size()), print.sha256());
          case CHANGED ->
              SafeHtml.of("<td></td><td class='fail'>None: it changed during the audit.</td>");
          case UNREADABLE ->
              SafeHtml.of("<td></td><td class='fail'>None: it could not be read.</td>");
        });
  }
}
