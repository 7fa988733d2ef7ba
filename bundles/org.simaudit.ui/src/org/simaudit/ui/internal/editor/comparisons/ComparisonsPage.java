package org.simaudit.ui.internal.editor.comparisons;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.model.internal.ecore.Comparison;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanFactory;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.edits.Techniques;
import org.simaudit.ui.internal.editor.form.ElementList;
import org.simaudit.ui.internal.editor.form.ListPage;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.internal.widgets.ListTable;
import org.simaudit.ui.internal.widgets.Widgets;

/** The shared comparisons: how each is set up, and which variables use it. */
public final class ComparisonsPage extends ListPage {
  private static final ElementList.Kind<Comparison> COMPARISONS =
      new ElementList.Kind<>(
          "Comparison",
          Icon.COMPARISON,
          Plan::getComparisons,
          variable -> Stream.ofNullable(variable.getComparison()));

  private ElementList<Comparison> list;
  private Button duplicate;
  private ListTable<MonitoringVariable> users;
  private ComparisonForm form;

  public ComparisonsPage(FormEditor editor, PlanSession session) {
    super(editor, session, "comparisons", "Comparisons");
  }

  @Override
  public boolean shows(EObject element) {
    return element instanceof Comparison || element.eContainer() instanceof Comparison;
  }

  @Override
  public void select(EObject element) {
    list.select((Comparison) (element instanceof Comparison ? element : element.eContainer()));
  }

  @Override
  protected Optional<ElementList<?>> list() {
    return Optional.ofNullable(list);
  }

  @Override
  protected void createBody(Composite body, FormToolkit toolkit) {
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .equalWidth(true)
        .margins(6, 6)
        .spacing(12, 0)
        .applyTo(body);
    Composite left = toolkit.createComposite(body);
    GridLayoutFactory.fillDefaults().applyTo(left);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(left);
    list =
        new ElementList<>(left, toolkit, session(), "Shared Comparisons", COMPARISONS, this::show);
    list.column("Technique", 4, Techniques::title);
    list.button("&Add", this::add);
    duplicate = list.button("D&uplicate", this::duplicate);
    list.finish();
    createUsers(Widgets.section(toolkit, left, "Variables That Use It", 1, true), toolkit);
    form = new ComparisonForm(body, toolkit, session());
    session().listen(body, change -> list.refresh());
    list.refresh();
  }

  private void createUsers(Composite parent, FormToolkit toolkit) {
    users = new ListTable<>(toolkit, parent, "Variables that use the comparison");
    users
        .column("Variable", 1, SWT.LEFT, variable -> Elements.text(variable.getName()))
        .column("Its own settings", 1, SWT.LEFT, ComparisonsPage::overrides)
        .icons(variable -> Optional.of(Icon.VARIABLE.image(parent)));
    users.onOpen(session()::reveal);
    users.control().setToolTipText("Double-click a variable, or press Enter, to go to it.");
  }

  private static String overrides(MonitoringVariable variable) {
    return variable.getParameters().stream()
        .map(each -> each.getName() + " " + each.getValue())
        .collect(Collectors.joining(", "));
  }

  private void show(Optional<Comparison> comparison) {
    duplicate.setEnabled(comparison.isPresent());
    form.show(comparison);
    users.show(comparison.map(ComparisonCommands::users).orElse(List.of()), variable -> variable);
  }

  private void add() {
    Comparison comparison = PlanFactory.eINSTANCE.createComparison();
    comparison.setTechnique(Techniques.all().get(0).id());
    list.add("Add", comparison, "comparison");
    form.focusId();
  }

  private void duplicate() {
    list.selected()
        .ifPresent(
            original -> {
              list.add("Duplicate", EcoreUtil.copy(original), Elements.text(original.getId()));
              form.focusId();
            });
  }
}
