package org.simaudit.ui.internal.start;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;

/** Files and folders as the user writes them: a path in the workspace, or else one on the disk. */
final class PathText {
  private static final String BETWEEN = "; ";

  private PathText() {}

  static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  /** Those of the selected resources that lie on a disk. */
  static List<IResource> in(IStructuredSelection selection) {
    return Arrays.stream(selection.toArray())
        .map(element -> Adapters.adapt(element, IResource.class))
        .filter(
            resource ->
                resource != null && resource.isAccessible() && resource.getLocation() != null)
        .toList();
  }

  static Path onDisk(IResource resource) {
    return resource.getLocation().toFile().toPath();
  }

  static String spell(List<IResource> resources) {
    return join(
        resources.stream().map(resource -> resource.getFullPath().makeRelative().toString()));
  }

  static String join(Stream<String> paths) {
    return paths.collect(Collectors.joining(BETWEEN));
  }

  /** A relative path starts at the workspace. One that this system cannot have throws. */
  static List<Path> parse(String text) {
    return Arrays.stream(text.split(BETWEEN))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .map(PathText::locate)
        .toList();
  }

  private static Path locate(String text) {
    Path path = Path.of(text);
    // What does not exist yet belongs in the nearest folder that does, wherever that is stored.
    for (Path known = path; known != null && !path.isAbsolute(); known = known.getParent()) {
      IResource member = root().findMember(known.toString());
      if (member != null && member.getLocation() != null) {
        return onDisk(member).resolve(known.relativize(path));
      }
    }
    return onDisk(root()).resolve(path);
  }
}
