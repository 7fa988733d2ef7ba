package org.simaudit.ui.internal.editor.form;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.forms.editor.FormEditor;

/** A page whose selection, focus and global actions are those of one list. */
public abstract class ListPage extends PlanPage {

  protected ListPage(FormEditor editor, PlanSession session, String id, String title) {
    super(editor, session, id, title);
  }

  /** Empty until the page has been shown. */
  protected abstract Optional<ElementList<?>> list();

  @Override
  public final Optional<EObject> selected() {
    return list().flatMap(ElementList::selected).map(EObject.class::cast);
  }

  @Override
  public final Optional<IAction> globalAction(String id) {
    return list().flatMap(list -> list.globalAction(id));
  }

  @Override
  public final void setFocus() {
    list().ifPresent(list -> list.control().setFocus());
  }
}
