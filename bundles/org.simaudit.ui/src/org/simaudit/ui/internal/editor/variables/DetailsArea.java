package org.simaudit.ui.internal.editor.variables;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.ui.internal.editor.details.VariableDetails;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.widgets.Widgets;

/** The right of the page: the form that suits the selection, or a word on how to begin. */
final class DetailsArea {
  private final Composite control;
  private final StackLayout stack = new StackLayout();
  private final VariableDetails variableForm;
  private final ConditionForm conditionForm;
  private final GroupForm groupForm;
  private final Composite welcome;
  private final Section heading;
  private final Label advice;
  private final Button begin;
  private final Button addData;
  private Optional<MonitoringVariable> variable = Optional.empty();

  DetailsArea(
      Composite parent, FormToolkit toolkit, PlanSession session, IAction add, Runnable showData) {
    control = toolkit.createComposite(parent);
    stack.marginWidth = 2;
    control.setLayout(stack);
    variableForm = new VariableDetails(control, toolkit, session);
    conditionForm = new ConditionForm(control, toolkit, session);
    groupForm = new GroupForm(control, toolkit, session);
    welcome = toolkit.createComposite(control);
    GridLayoutFactory.fillDefaults().applyTo(welcome);
    Composite body = Widgets.section(toolkit, welcome, "", 1, false);
    GridLayoutFactory.fillDefaults().margins(0, 6).spacing(0, 10).applyTo(body);
    heading = (Section) body.getParent();
    advice = Widgets.paragraph(toolkit, body);
    addData = toolkit.createButton(body, "Choose the &Data First", SWT.PUSH);
    addData.addListener(SWT.Selection, event -> showData.run());
    begin = TreeSection.button(toolkit, body, "&Add the First Variable", add);
    List.of(addData, begin).forEach(GridDataFactory.swtDefaults()::applyTo);
  }

  void show(Plan plan, PlanTree tree) {
    List<EObject> selection = tree.selection();
    List<MonitoringVariable> variables = Elements.variables(tree.targets());
    if (selection.size() == 1 && selection.get(0) instanceof RemodelCondition condition) {
      raise(conditionForm.control());
      conditionForm.show(condition);
    } else if (selection.size() == 1 && selection.get(0) instanceof MonitoringVariable one) {
      if (stack.topControl != variableForm || !variable.equals(Optional.of(one))) {
        variable = Optional.of(one);
        raise(variableForm);
        variableForm.show(one);
      }
    } else if (!variables.isEmpty()) {
      raise(groupForm.control());
      groupForm.show(plan, variables, tree.rows());
    } else {
      advise(plan, tree);
      raise(welcome);
    }
  }

  void showNode(String nodeId) {
    variableForm.showNode(nodeId);
  }

  /** Moves the focus into the form, to the name if it has one. */
  void enter() {
    if (stack.topControl == conditionForm.control()) {
      conditionForm.focusName();
    } else if (stack.topControl == variableForm) {
      variableForm.editName();
    } else {
      stack.topControl.setFocus();
    }
  }

  private void advise(Plan plan, PlanTree tree) {
    boolean empty = plan.getConditions().isEmpty();
    if (empty) {
      heading.setText("What Should the Model Get Right?");
      advice.setText(
          "A variable is one thing to check, such as the mean waiting time. It compares a series"
              + " that you measured with one that the simulator wrote.\n\nA condition groups"
              + " variables, and says how much their failures matter.");
    } else if (tree.shown().conditions().isEmpty()) {
      heading.setText("Nothing to Show");
      advice.setText("The filter hides every variable. Clear it to see them again.");
    } else {
      heading.setText("Details");
      advice.setText("Select a variable to see its verdict, or several to change them at once.");
    }
    Widgets.reveal(addData, empty && plan.getDatasets().isEmpty());
    Widgets.reveal(begin, empty);
    welcome.layout(true, true);
  }

  // Raise a form before filling it: on GTK, a combo that changed while hidden may paint its old
  // item.
  private void raise(Control form) {
    if (stack.topControl != form) {
      stack.topControl = form;
      control.layout();
    }
  }
}
