package org.simaudit.ui.internal.export;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.simaudit.report.internal.ReportFormat;

/** What the user asked to export, and whether to open it afterwards. */
record ExportRequest(List<IFile> plans, ReportFormat format, Path file, boolean open) {}
