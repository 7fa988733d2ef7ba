package org.simaudit.ui.internal.editor.datasets;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.ui.internal.widgets.DataEditors;
import org.simaudit.ui.internal.widgets.ListTable;
import org.simaudit.ui.internal.widgets.Widgets;

/** What a survey could not find or read, with the selected message in full. */
final class ProblemsTab {
  private record Row(Optional<DataProblem> problem, String file, String message) {
    String line() {
      return problem
          .map(DataProblem::line)
          .filter(line -> line > 0)
          .map(String::valueOf)
          .orElse("");
    }
  }

  private final ListTable<Row> table;
  private final Label detail;

  ProblemsTab(Composite parent, FormToolkit toolkit, IWorkbenchPage page) {
    table = new ListTable<>(toolkit, parent, "Problems");
    table
        .column("File", 4, SWT.LEFT, Row::file)
        .column("Line", 1, SWT.RIGHT, Row::line)
        .column("Problem", 6, SWT.LEFT, Row::message);
    table.onOpen(
        row ->
            row.problem()
                .ifPresent(problem -> DataEditors.open(page, problem.file(), problem.line())));
    table.control().addListener(SWT.Selection, event -> explain());
    detail = Widgets.paragraph(toolkit, parent);
  }

  void show(Optional<DatasetContents> survey) {
    table.show(survey.stream().flatMap(ProblemsTab::rows).toList(), row -> row);
    explain();
  }

  int count() {
    return table.control().getItemCount();
  }

  private static Stream<Row> rows(DatasetContents survey) {
    Listing listing = survey.listing();
    return Stream.concat(
        listing.obstacles().stream().map(message -> new Row(Optional.empty(), "", message)),
        survey.problems().stream()
            .map(
                problem ->
                    new Row(
                        Optional.of(problem), listing.name(problem.file()), problem.message())));
  }

  private void explain() {
    Widgets.say(
        detail,
        table
            .selected()
            .map(
                row ->
                    row.message()
                        + (row.problem().isPresent()
                            ? " Double-click the row to open the file."
                            : ""))
            .orElse("No problems."));
    detail.requestLayout();
  }
}
