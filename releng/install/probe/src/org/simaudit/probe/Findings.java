package org.simaudit.probe;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * Prints what a host makes of SimAudit, a fact to a line, for the scripts to judge. It uses none of
 * SimAudit's classes, so it also runs after an uninstall.
 */
final class Findings {
  private static final List<String> SEVERITIES = List.of("info", "warning", "error");

  private Findings() {}

  static void printBundles() {
    Bundle probe = FrameworkUtil.getBundle(Findings.class);
    for (Bundle bundle : probe.getBundleContext().getBundles()) {
      boolean resolved = bundle.getState() != Bundle.INSTALLED;
      print(resolved ? "bundle" : "unresolved", bundle.getSymbolicName(), bundle.getVersion());
      if (resolved && bundle != probe && bundle.getSymbolicName().startsWith("org.simaudit.")) {
        printUnknownPoints(bundle);
      }
    }
  }

  /** A host ignores an extension of a point that it lacks, without a word. */
  private static void printUnknownPoints(Bundle bundle) {
    IExtensionRegistry registry = Platform.getExtensionRegistry();
    Arrays.stream(registry.getExtensions(ContributorFactoryOSGi.createContributor(bundle)))
        .map(IExtension::getExtensionPointUniqueIdentifier)
        .filter(point -> registry.getExtensionPoint(point) == null)
        .forEach(point -> print("unknown-point", point));
  }

  /** Opens and builds the workspace's folder {@code probe}, and prints its problems. */
  static IProject build() throws CoreException, InterruptedException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("probe");
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    project.build(IncrementalProjectBuilder.FULL_BUILD, null);
    awaitAudits();
    for (IMarker marker : problems(project)) {
      print(
          SEVERITIES.get(marker.getAttribute(IMarker.SEVERITY, 0)),
          marker.getResource().getName() + ":" + marker.getAttribute(IMarker.LINE_NUMBER, 0),
          marker.getAttribute(IMarker.MESSAGE, ""));
    }
    print("built", project.getName());
    return project;
  }

  static List<IMarker> problems(IProject project) throws CoreException {
    return List.of(project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE));
  }

  /** The builder steps aside for other jobs, so a build can end before its audits. */
  private static void awaitAudits() throws InterruptedException {
    for (Job job : Job.getJobManager().find(null)) {
      if (job.getName().startsWith("Auditing ")) {
        job.join();
      }
    }
  }

  static void print(Object... words) {
    System.out.println(String.join(" ", Arrays.stream(words).map(String::valueOf).toList()));
  }
}
