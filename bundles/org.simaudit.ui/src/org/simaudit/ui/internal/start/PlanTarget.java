package org.simaudit.ui.internal.start;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.simaudit.builder.internal.AuditNature;

/** Where a new plan goes: a folder of the workspace, which need not exist, and the plan's name. */
record PlanTarget(String folder, String name) {
  private static final String EXTENSION = ".simaudit";

  PlanTarget {
    folder = folder.strip();
    name = name.strip().replaceFirst("\\.simaudit$", "");
  }

  /** A free name, in the folder that holds the selection. */
  static PlanTarget near(List<IResource> selected) {
    String folder = folderFor(selected);
    String wish = folder.substring(folder.lastIndexOf('/') + 1);
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> new PlanTarget(folder, n == 1 ? wish : wish + "-" + n))
        .filter(target -> !target.isTaken())
        .findFirst()
        .orElseThrow();
  }

  private static String folderFor(List<IResource> selected) {
    if (selected.isEmpty()) {
      return Arrays.stream(PathText.root().getProjects())
          .filter(IProject::isOpen)
          .map(IProject::getName)
          .findFirst()
          .orElse("validation");
    }
    IResource first = selected.get(0);
    IPath path = first instanceof IProject ? first.getFullPath() : first.getParent().getFullPath();
    int shared =
        selected.stream()
            .mapToInt(other -> other.getFullPath().matchingFirstSegments(path))
            .min()
            .orElseThrow();
    return path.uptoSegment(Math.max(1, shared))
        .makeRelative()
        .removeTrailingSeparator()
        .toString();
  }

  private IPath folderPath() {
    return PathText.root().getFullPath().append(folder);
  }

  IFile file() {
    return PathText.root().getFile(folderPath().append(name + EXTENSION));
  }

  /** Why the plan cannot go there. */
  Optional<String> obstacle() {
    if (folderPath().segmentCount() == 0 || name.isEmpty()) {
      return Optional.of(
          name.isEmpty() ? "Give the plan a name." : "Choose a project or folder for the plan.");
    }
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    return Stream.of(
            workspace.validateName(name + EXTENSION, IResource.FILE),
            workspace.validatePath(folderPath().toString(), IResource.PROJECT | IResource.FOLDER))
        .filter(status -> !status.isOK())
        .map(IStatus::getMessage)
        .findFirst()
        .or(this::clash);
  }

  /** The workspace may not know yet of a file that another program wrote. */
  private boolean isTaken() {
    IPath onDisk = file().getLocation();
    return file().exists() || (onDisk != null && onDisk.toFile().exists());
  }

  private Optional<String> clash() {
    IProject project = file().getProject();
    if (project.exists() && (!project.isOpen() || project.getLocation() == null)) {
      return Optional.of(
          "The project " + project.getName() + " is closed or not on a disk. Choose another.");
    }
    if (PathText.root().findMember(folderPath()) instanceof IFile) {
      return Optional.of(folder + " is a file. Choose a folder.");
    }
    return isTaken()
        ? Optional.of(name + EXTENSION + " exists already. Choose another name.")
        : Optional.empty();
  }

  /** Writes the plan, and has its project audited. It never replaces a file. */
  void create(Function<Path, String> textInFolder) throws CoreException {
    IFile file = file();
    create(file.getParent());
    String text = textInFolder.apply(PathText.onDisk(file.getParent()));
    file.create(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), false, null);
    AuditNature.set(file.getProject(), true, null);
  }

  private static void create(IContainer container) throws CoreException {
    if (container instanceof IProject project && !project.exists()) {
      project.create(null);
      project.open(null);
    } else if (container instanceof IFolder folder && !folder.exists()) {
      create(folder.getParent());
      folder.create(true, true, null);
    }
  }
}
