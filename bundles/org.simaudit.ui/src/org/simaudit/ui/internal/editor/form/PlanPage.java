package org.simaudit.ui.internal.editor.form;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.FormPage;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.ide.ResourceUtil;
import org.simaudit.ui.internal.export.ExportAction;

/** A page of the plan editor. The editor shows it only while the plan loads whole. */
public abstract class PlanPage extends FormPage {
  private final PlanSession session;

  protected PlanPage(FormEditor editor, PlanSession session, String id, String title) {
    super(editor, id, title);
    this.session = session;
  }

  protected final PlanSession session() {
    return session;
  }

  /** Whether this is the page on which the element is edited. */
  public abstract boolean shows(EObject element);

  /** Selects an element that the page {@linkplain #shows shows}. The page is active by then. */
  public abstract void select(EObject element);

  /** Narrows the variable that was just selected to one of its nodes, given by its id. */
  public void selectNode(String id) {}

  /** The element that is selected, which the outline and the source page follow. */
  public abstract Optional<EObject> selected();

  /** What the page does for a global action such as copy, given that its focus is in no text. */
  public Optional<IAction> globalAction(String id) {
    return Optional.empty();
  }

  /** Fills the form's body, which has no layout yet. */
  protected abstract void createBody(Composite body, FormToolkit toolkit);

  @Override
  protected final void createFormContent(IManagedForm managedForm) {
    managedForm.getForm().setText(getTitle());
    managedForm.getToolkit().decorateFormHeading(managedForm.getForm().getForm());
    IToolBarManager tools = managedForm.getForm().getToolBarManager();
    tools.add(
        new ExportAction(
            getSite(),
            () -> Optional.ofNullable(ResourceUtil.getFile(getEditor().getEditorInput()))));
    tools.update(true);
    FormVerdict.follow(managedForm.getForm().getForm(), session);
    createBody(managedForm.getForm().getBody(), managedForm.getToolkit());
  }
}
