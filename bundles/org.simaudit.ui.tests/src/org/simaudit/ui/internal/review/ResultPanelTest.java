package org.simaudit.ui.internal.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simaudit.engine.Verdict.FAIL;
import static org.simaudit.engine.Verdict.PASS;
import static org.simaudit.engine.Verdict.UNDECIDED;
import static org.simaudit.ui.testing.Results.and;
import static org.simaudit.ui.testing.Results.or;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Scale;
import org.simaudit.ui.internal.chart.ChartView;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.testing.Results;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Wait;
import org.simaudit.ui.testing.Widgets;

class ResultPanelTest {
  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();
  private Shell shell;
  private FormToolkit toolkit;
  private ResultPanel panel;
  private Widgets widgets;

  @BeforeEach
  void open() throws Exception {
    Ui.run(
        () -> {
          shell = new Shell();
          shell.setLayout(new FillLayout());
          toolkit = new FormToolkit(shell.getDisplay());
          panel = new ResultPanel(shell, toolkit);
          widgets = new Widgets(shell);
          shell.setSize(1300, 300);
          shell.open();
        });
  }

  @AfterEach
  void close() throws Exception {
    Ui.run(
        () -> {
          shell.dispose();
          toolkit.dispose();
        });
  }

  @Test
  void showsWeightsAndWhatChanged() throws Exception {
    AuditResult before = Results.of(or("a", PASS), or("x", FAIL), and("b", PASS), and("c", FAIL));
    AuditResult now = Results.of(or("a", PASS), and("b", FAIL), and("c", FAIL), and("d", PASS));
    Ui.run(
        () -> {
          panel.show(now, Optional.of(before));
          assertThat(rows())
              .containsExactly(
                  "OR: none may fail|1 passes||1 changed",
                  "Waiting|1 passes||1 changed",
                  "a|pass||",
                  "x|||gone, was fail",
                  "AND: failures add up|2 fail, 1 passes|0.6 > 0.5|2 changed",
                  "Tellers|2 fail, 1 passes|0.3 each|2 changed",
                  "b|fail|+0.3|was pass",
                  "c|fail|+0.3|",
                  "d|pass||new");
          assertThat(labels()).contains("R&&D is invalid: 2 fail, 2 pass", "b fails");
          Widgets.select(tree(), "AND");
          assertThat(evidence()).contains("weigh 0.6, which is more than the threshold of 0.5");
        });
  }

  @Test
  void aToleratedFailureLooksUnlikeAFatalOne() throws Exception {
    Ui.run(
        () -> {
          panel.show(Results.of(or("a", PASS), and("b", FAIL)), Optional.empty());
          assertThat(rows()).contains("b|tolerated|+0.3|");
          assertThat(labels())
              .contains(
                  "R&&D is valid: 1 tolerated (0.3 of 0.5), 1 passes",
                  "b fails (tolerated, 0.3 of 0.5)");
          assertThat(tree().getSelection()[0].getImage())
              .isEqualTo(Icon.TOLERATED.image(tree().getParent()));
        });
  }

  @Test
  void manyGroupsShowTheirFailuresFirstAndFoldTheirPasses() throws Exception {
    Note note = Note.warning("trend", "It drifts.");
    AuditResult wells =
        Results.of(
            IntStream.range(0, 500)
                .mapToObj(
                    i ->
                        Results.group(
                            "w" + i,
                            Outcome.of(i == 9 ? UNDECIDED : i == 400 ? FAIL : PASS, "w" + i + ".")
                                .withNote(note)))
                .toArray(Node[]::new));
    Ui.run(
        () -> {
          panel.show(wells, Optional.empty());
          assertThat(rows())
              .endsWith(
                  "Head|1 fails, 1 undecided, 498 pass||",
                  "Head [w400]|fail||",
                  "Head [w9]|undecided||",
                  "Other groups|498 pass||")
              .hasSize(6);
          Widgets.select(tree(), "Head");
          assertThat(evidence()).endsWith("\nHead, in all 500 groups: It drifts.");
          panel.select("head[w77]");
          assertThat(labels()).contains("Head [w77] passes");
        });
  }

  @Test
  void hidesOnlyPasses() throws Exception {
    AuditResult now = Results.of(or("a", PASS), or("b", UNDECIDED), and("c", PASS));
    Ui.run(
        () -> {
          panel.show(now, Optional.of(Results.of(and("x", PASS))));
          Widgets.select(tree(), "a");
          widgets.click("Hide passes");
          assertThat(rows())
              .filteredOn(row -> row.charAt(1) == '|')
              .containsExactly("b|undecided||new", "x|||gone, was pass");
          assertThat(evidence()).isEqualTo("About b.");
          panel.select("a");
          assertThat(evidence()).isEqualTo("About a.");
        });
  }

  @Test
  void keepsTheSelectionAmongThousandsOfNodes() throws Exception {
    Ui.run(
        () -> {
          panel.show(many(0, 7), Optional.empty());
          assertThat(labels()).contains("n7 fails");
          Widgets.select(tree(), "n1500");
          panel.show(many(3, 1500), Optional.of(many(0, 7)));
          assertThat(tree().getSelection()[0].getText(3)).isEqualTo("was pass");
          assertThat(labels()).contains("n1500 fails");
        });
  }

  @Test
  void showsNotesAndOnRequestFigures() throws Exception {
    Outcome outcome =
        Outcome.of(FAIL, "too <low>.")
            .withNotes(List.of(Note.info("weak", "Run more."), Note.warning("skew", "Skewed.")))
            .withFigure("p", 0.012345678)
            .withFigure("effectSize", Double.NaN);
    Ui.run(
        () -> {
          panel.show(Results.of(or("a", outcome)), Optional.empty());
          assertThat(evidence()).isEqualTo("Too <low>.\nCaution: Skewed.\nAdvice: Run more.");
          widgets.click("Figures");
          assertThat(evidence()).endsWith("\np-value\t0.01235\nEffect size\tundefined");
        });
  }

  @Test
  void makesChartsInTheBackgroundAndNeverShowsAnotherNodes() throws Exception {
    Semaphore slow = new Semaphore(0);
    Outcome quick = Outcome.of(FAIL, "quick.").withCharts(() -> charts("of a"));
    Outcome late =
        Outcome.of(FAIL, "late.")
            .withCharts(
                () -> {
                  assertThat(Display.getCurrent()).isNull();
                  slow.acquireUninterruptibly();
                  return charts("of b");
                });
    try {
      Ui.run(() -> panel.show(Results.of(or("a", quick), or("b", late)), Optional.empty()));
      Wait.until("a's chart shows", () -> chartTitles().equals(List.of("of a")));
      Ui.run(() -> Widgets.select(tree(), "b"));
      assertThat(chartTitles()).isEmpty();
    } finally {
      slow.release();
    }
    Wait.until("b's chart shows", () -> chartTitles().equals(List.of("of b")));
  }

  @Test
  void saysThatANewResultIsOnItsWay() throws Exception {
    Ui.run(
        () -> {
          panel.show(Results.of(or("a", PASS)), Optional.empty());
          panel.setStale(true);
          assertThat(labels()).contains("a passes");
        });
    Wait.until("it shows", () -> Ui.get(this::labels).contains("Updating… a passes"));
    Ui.run(() -> panel.setStale(false));
    assertThat(Ui.get(this::labels)).contains("a passes");
  }

  private static AuditResult many(int first, int failing) {
    return Results.of(
        IntStream.range(first, 2000)
            .mapToObj(i -> or("n" + i, i == failing ? FAIL : PASS))
            .toArray(Node[]::new));
  }

  private static List<Chart> charts(String title) {
    return List.of(new Chart(title, "", Scale.number("", ""), Scale.number("", ""), List.of()));
  }

  private List<String> chartTitles() throws Exception {
    return Ui.get(
        () ->
            widgets.all(ChartView.class).stream()
                .flatMap(view -> view.charts().stream())
                .map(Chart::title)
                .toList());
  }

  private Tree tree() {
    return widgets.all(Tree.class).get(0);
  }

  private List<String> rows() {
    return Widgets.rows(tree()).stream()
        .map(row -> IntStream.range(0, 4).mapToObj(row::getText).collect(Collectors.joining("|")))
        .toList();
  }

  private List<String> labels() {
    return widgets.all(Label.class).stream().map(Label::getText).toList();
  }

  private String evidence() {
    return widgets.all(StyledText.class).get(0).getText();
  }
}
