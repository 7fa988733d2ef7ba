package org.simaudit.ui.internal.editor.details;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.editor.form.ScrollingForm;

/** Sheets behind tabs. Only the one in front is kept up to date. */
final class FormTabs {
  private final FormToolkit toolkit;
  private final PlanSession session;
  private final CTabFolder folder;
  private final List<ScrollingForm> sheets = new ArrayList<>();

  FormTabs(Composite parent, FormToolkit toolkit, PlanSession session) {
    this.toolkit = toolkit;
    this.session = session;
    folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT | SWT.BORDER);
    folder.marginWidth = 4;
    folder.marginHeight = 2;
    toolkit.adapt(folder, false, false);
    folder.addListener(SWT.Selection, event -> update());
  }

  ScrollingForm add(String title, Runnable fill) {
    CTabItem tab = new CTabItem(folder, SWT.NONE);
    tab.setText(title);
    ScrollingForm sheet =
        new ScrollingForm(
            folder,
            toolkit,
            session,
            () -> {
              if (folder.getSelection() == tab) {
                fill.run();
              }
            });
    tab.setControl(sheet.control());
    sheets.add(sheet);
    folder.setSelection(0);
    return sheet;
  }

  void update() {
    sheets.get(folder.getSelectionIndex()).update();
  }

  boolean setFocus() {
    return folder.getSelection().getControl().setFocus();
  }

  void turnToFirst() {
    folder.setSelection(0);
    update();
  }
}
