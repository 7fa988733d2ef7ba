package org.simaudit.ui.internal.preferences;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.simaudit.builder.internal.BuilderPlugin;
import org.simaudit.builder.internal.BuilderPreferences;
import org.simaudit.builder.internal.markers.FindingKind;
import org.simaudit.ui.internal.help.HelpContext;

/** The severities of markers, and whether other programs' files start an audit. */
public final class AuditPreferencePage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final int TEXT_WIDTH = 400;
  private static final int PARAGRAPH_GAP = 10;

  public AuditPreferencePage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, BuilderPlugin.ID));
  }

  @Override
  protected void createFieldEditors() {
    HelpContext.PREFERENCES.attachTo(getControl());
    addField(
        new BooleanFieldEditor(
            BuilderPreferences.WATCH,
            "Audit &when another program changes a plan or its data",
            getFieldEditorParent()));
    addText("Severity in the Problems view:");
    for (FindingKind kind : FindingKind.values()) {
      String[][] choices =
          kind.levels().stream()
              .map(level -> new String[] {label(level), level.value()})
              .toArray(String[][]::new);
      addField(new ComboFieldEditor(kind.key(), label(kind), choices, getFieldEditorParent()));
    }
    addText(
        "Severities change the markers, and never a verdict. A variable that fails or is undecided"
            + " always has a marker, and an error in a plan or a data file is always an error.");
  }

  private void addText(String text) {
    Label label = new Label(getFieldEditorParent(), SWT.WRAP);
    label.setText(text);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .indent(0, PARAGRAPH_GAP)
        .hint(TEXT_WIDTH, SWT.DEFAULT)
        .applyTo(label);
  }

  private static String label(FindingKind kind) {
    return switch (kind) {
      case DECISIVE_FAILURE -> "&Failure that makes the plan invalid:";
      case TOLERATED_FAILURE -> "Failure within the &threshold:";
      case UNDECIDED -> "&Undecided variable:";
      case ASSUMPTION -> "&Broken assumption:";
      case ADVICE -> "Ad&vice, such as weak evidence:";
    };
  }

  private static String label(FindingKind.Level level) {
    return switch (level) {
      case ERROR -> "Error";
      case WARNING -> "Warning";
      case INFO -> "Info";
      case IGNORE -> "Ignore";
    };
  }
}
