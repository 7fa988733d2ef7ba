package org.simaudit.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Packs the test plug-in's sources as a plain jar, which is on no class path. */
class ExtensionJarsTest {
  private static final Path SOURCES =
      Path.of("../org.simaudit.builder.tests/src/org/simaudit/sample");
  private static final String PACKAGE = "org.simaudit.sample.";

  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    List<String> args = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    args.addAll(List.of("-cp", System.getProperty("java.class.path")));
    try (Stream<Path> files = Files.list(SOURCES)) {
      for (Path file : files.toList()) {
        assertThat(file).content().doesNotContain(".internal");
        args.add(file.toString());
      }
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler().run(null, null, null, args.toArray(String[]::new)))
        .isZero();
  }

  @AfterAll
  static void uninstall() {
    assertThat(Call.of("techniques").out()).doesNotContain("sample.ceiling");
  }

  @Test
  void everyCommandKnowsTheContributions() throws IOException {
    String jar = jar("TallyFormat");
    Path plan = plan("sample.ceiling", "");
    Path data = folder.resolve("run.txt");

    Call audit = with(jar, "audit", plan);
    assertThat(audit.status()).isEqualTo(1);
    assertThat(audit.out()).contains("the model peaks at 5.0");
    assertThat(audit.err()).isEmpty();
    assertThat(with(jar, "techniques").out()).contains("sample.ceiling");
    assertThat(with(jar, "inspect", data).out()).contains("sample.tally", "strokes");
    Path other = Files.writeString(folder.resolve("seen.txt"), "TALLY\n///\n////\n/\n");
    assertThat(with(jar, "draft", "--system", other, "--model", data).out()).contains("strokes");
    assertThat(with(jar, "selftest", plan).out()).contains("Strokes");
  }

  @Test
  void brokenContributionsAreReportedAndTheRestWork() throws IOException {
    String jar = jar("Absent", "Faulty$Early", "Faulty$Usurper", "Faulty$Late", "TallyFormat");

    Call audit = with("none.jar" + File.pathSeparator + jar, "audit", plan("sample.ceiling", ""));

    assertThat(audit.out()).contains("the model peaks at 5.0");
    assertThat(audit.err())
        .hasLineCount(5)
        .contains("'none.jar' is left out", "Absent not found", "no licence")
        .contains("'CSV' is that of a built-in one", "'sample.late' failed to judge");
  }

  @Test
  void neitherOfTwoRivalsWins() throws IOException {
    Path plan = plan("sample.ceiling", "format='sample.tally'");

    Call audit = with(jar("TallyFormat", "Faulty$Rival"), "audit", plan);

    assertThat(audit.status()).isGreaterThan(1);
    assertThat(audit.err()).contains("TallyFormat' is left out", "Rival' is left out");
  }

  @Test
  void aFormatThatLacksALibraryLeavesItsFilesUndecided() throws IOException {
    Call audit = with(jar("Faulty$Late"), "audit", plan("sample.ceiling", "format='sample.late'"));

    assertThat(audit.status()).isEqualTo(3);
    assertThat(audit.out()).contains("lacks some of its code");
  }

  @Test
  void aFailedAssertionCostsOnlyTheFormatsOwnFiles() throws IOException {
    String jar = jar("Faulty$Asserting", "TallyFormat");
    assertThat(with(jar, "audit", plan("sample.ceiling", "")).status()).isEqualTo(1);
    Path named = plan("sample.ceiling", "format='sample.asserting'");
    assertThat(with(jar, "audit", named).status()).isEqualTo(3);
  }

  @Test
  void aPlanCannotNameAClass() throws IOException {
    assertThat(with(jar("TallyFormat"), "audit", plan(PACKAGE + "Ceiling", "")).status())
        .isEqualTo(2);
  }

  private static Call with(String jars, Object... args) {
    return Call.in(Map.of("SIMAUDIT_EXTENSIONS", jars), false, args);
  }

  private Path plan(String technique, String options) throws IOException {
    Files.writeString(folder.resolve("run.txt"), "TALLY\n//\n/////\n/\n");
    return Files.writeString(
        folder.resolve("a.simaudit"),
        """
        <plan xmlns="urn:simaudit:plan:1" name="Tally">
          <dataset id="runs" files="run.txt" %s/>
          <comparison id="c" technique="%s"><parameter name="limit" value="4"/></comparison>
          <condition name="Bounds" type="OR">
            <variable id="v" name="Strokes" comparison="c">
              <model dataset="runs" series="strokes"/>
            </variable>
          </condition>
        </plan>
        """
            .formatted(options, technique));
  }

  private String jar(String... formats) throws IOException {
    Path jar = folder.resolve("sample.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.list(classes.resolve("org/simaudit/sample"))) {
      for (Path file : files.toList()) {
        out.putNextEntry(new JarEntry("org/simaudit/sample/" + file.getFileName()));
        Files.copy(file, out);
      }
      out.putNextEntry(new JarEntry("META-INF/services/org.simaudit.engine.technique.Technique"));
      out.write((PACKAGE + "Ceiling").getBytes(UTF_8));
      out.putNextEntry(new JarEntry("META-INF/services/org.simaudit.data.Format"));
      out.write((PACKAGE + String.join("\n" + PACKAGE, formats)).getBytes(UTF_8));
    }
    return jar.toString();
  }
}
