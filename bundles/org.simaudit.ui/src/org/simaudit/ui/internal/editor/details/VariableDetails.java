package org.simaudit.ui.internal.editor.details;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.engine.internal.read.Placeholders;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.model.internal.rules.Attribute;
import org.simaudit.ui.internal.editor.datasets.DataPeek;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.form.AttributeBinding;
import org.simaudit.ui.internal.editor.form.Field;
import org.simaudit.ui.internal.editor.form.Fields;
import org.simaudit.ui.internal.editor.form.IdBinding;
import org.simaudit.ui.internal.editor.form.OptionFold;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.editor.form.ScrollingForm;

/** One variable: its verdict and chart, which stay in sight above the tabs of its form. */
public final class VariableDetails extends Composite {
  private final PlanSession session;
  private final VerdictPane verdict;
  private final FormTabs tabs;
  private final Field name;
  private final SourcesSection sources;
  private final ComparisonSection comparison;
  private final Field id;
  private final Field notes;
  private final OptionFold options;
  private List<String> columns = List.of();
  private Optional<MonitoringVariable> variable = Optional.empty();

  public VariableDetails(Composite parent, FormToolkit toolkit, PlanSession session) {
    super(parent, SWT.NONE);
    this.session = session;
    toolkit.adapt(this);
    setLayout(new FillLayout());
    SashForm sash = new SashForm(this, SWT.VERTICAL);
    toolkit.adapt(sash);
    sash.setSashWidth(4);
    verdict = new VerdictPane(sash, toolkit, session);
    tabs = new FormTabs(sash, toolkit, session);
    sash.setWeights(49, 51);
    ScrollingForm data = tabs.add("Name and Data", () -> ifShown(this::fillData));
    name =
        data.fields(data.body(), 1)
            .text(
                "Na&me",
                "",
                "What messages call the variable. With {n} here and in the series, it stands for a whole family, such as every desk.");
    sources = new SourcesSection(data);
    comparison =
        new ComparisonSection(
            tabs.add("Technique and Settings", () -> ifShown(this::fillComparison)));
    ScrollingForm rest = tabs.add("Notes and Options", () -> ifShown(this::fillNotes));
    Fields more = rest.fields(rest.body(), 1);
    notes = more.notes("Notes", "For the readers of the plan, such as why this variable matters.");
    id = more.id("Id", "What reports for other programs call the variable.");
    options =
        new OptionFold(
            rest,
            "Groups, pairs and waivers",
            rest.body(),
            rest.body(),
            Attribute.OF_VARIABLE,
            this::names);
    session.listen(this, change -> ifShown((plan, shown) -> verdict.show(shown)));
  }

  /** Shows a variable. Typing that is under way still goes to the one before. */
  public void show(MonitoringVariable other) {
    variable = Optional.of(other);
    tabs.update();
    ifShown((plan, shown) -> verdict.show(shown));
  }

  /**
   * Picks one of the shown variable's nodes, now or as soon as an audit has it.
   *
   * @param nodeId the id of a node in the result
   */
  public void showNode(String nodeId) {
    verdict.pick(nodeId);
  }

  /** Puts the caret into the name, ready to type another. */
  public void editName() {
    tabs.turnToFirst();
    ((Text) name.control()).selectAll();
    name.control().setFocus();
  }

  @Override
  public boolean setFocus() {
    return tabs.setFocus();
  }

  // The page that scrolls around this must not grow with the form.
  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    return new Point(Math.max(widthHint, 1), Math.max(heightHint, 1));
  }

  // A variable that was deleted, or is of a plan that was read anew, is about to be replaced.
  private void ifShown(BiConsumer<Plan, MonitoringVariable> action) {
    session
        .plan()
        .ifPresent(
            plan ->
                variable
                    .filter(shown -> EcoreUtil.getRootContainer(shown) == plan)
                    .ifPresent(shown -> action.accept(plan, shown)));
  }

  private void fillData(Plan plan, MonitoringVariable shown) {
    name.bind(new NameBinding(session, shown));
    sources.show(plan, shown);
  }

  private void fillComparison(Plan plan, MonitoringVariable shown) {
    comparison.show(plan, shown);
  }

  private void fillNotes(Plan plan, MonitoringVariable shown) {
    notes.bind(attribute(shown, PlanPackage.Literals.MONITORING_VARIABLE__NOTES));
    options.show(shown);
    List<Dataset> datasets =
        Elements.sources(shown).stream()
            .map(Source::getDataset)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    DataPeek.of(session).columns(datasets, this, found -> columns = found);
    id.bind(new IdBinding(attribute(shown, PlanPackage.Literals.MONITORING_VARIABLE__ID)));
  }

  private List<String> names(Attribute option) {
    return switch (option.kind()) {
      case GROUPS -> columns;
      case EXPRESSION -> List.of("system", "model");
      default ->
          variable.stream()
              .flatMap(shown -> Elements.sources(shown).stream())
              .flatMap(source -> Placeholders.in(Elements.text(source.getSeries())).stream())
              .distinct()
              .toList();
    };
  }

  private AttributeBinding attribute(MonitoringVariable shown, EAttribute attribute) {
    return new AttributeBinding(session, shown, attribute);
  }
}
