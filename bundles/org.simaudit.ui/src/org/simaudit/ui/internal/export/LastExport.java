package org.simaudit.ui.internal.export;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.simaudit.report.internal.ReportFormat;

/**
 * What the last export chose. A file is kept with its plans, so no other plan's report replaces it.
 */
record LastExport(IDialogSettings settings) {
  static LastExport ofWorkspace() {
    IDialogSettings all =
        PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(LastExport.class))
            .getDialogSettings();
    return new LastExport(DialogSettings.getOrCreateSection(all, "export"));
  }

  ReportFormat format() {
    return Arrays.stream(ReportFormat.values())
        .filter(format -> format.id().equals(settings.get("format")))
        .findFirst()
        .orElse(ReportFormat.HTML);
  }

  boolean open() {
    return settings.get("open") == null || settings.getBoolean("open");
  }

  Optional<String> file(List<IFile> plans) {
    return Optional.ofNullable(settings.get(key(plans)));
  }

  void remember(ExportRequest order, String file) {
    settings.put("format", order.format().id());
    settings.put("open", order.open());
    settings.put(key(order.plans()), file);
  }

  private static String key(List<IFile> plans) {
    return "file of " + plans.stream().map(IFile::getFullPath).toList();
  }
}
