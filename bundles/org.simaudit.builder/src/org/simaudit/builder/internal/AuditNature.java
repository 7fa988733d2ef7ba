package org.simaudit.builder.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;

/** Marks a project whose plans are audited, and installs the builder in it. */
public final class AuditNature implements IProjectNature {
  public static final String ID = "org.simaudit.builder.nature";

  private IProject project;

  /** Whether the project is open and has the nature. */
  public static boolean isOn(IProject project) {
    try {
      return project.isAccessible() && project.hasNature(ID);
    } catch (CoreException closedMeanwhile) {
      return false;
    }
  }

  /** Adds or removes the nature. Doing either twice is harmless. */
  public static void set(IProject project, boolean on, IProgressMonitor monitor)
      throws CoreException {
    IProjectDescription description = project.getDescription();
    if (description.hasNature(ID) == on) {
      return;
    }
    List<String> natures = new ArrayList<>(List.of(description.getNatureIds()));
    if (on) {
      natures.add(ID);
    } else {
      natures.removeIf(ID::equals);
    }
    description.setNatureIds(natures.toArray(String[]::new));
    project.setDescription(description, monitor);
  }

  /** Whether the builder runs: a user can switch it off in the project's properties. */
  static boolean isBuilt(IProject project) {
    try {
      return isOn(project) && hasBuilder(project.getDescription());
    } catch (CoreException closedMeanwhile) {
      return false;
    }
  }

  @Override
  public void configure() throws CoreException {
    IProjectDescription description = project.getDescription();
    if (!hasBuilder(description)) {
      ICommand command = description.newCommand();
      command.setBuilderName(AuditBuilder.ID);
      List<ICommand> commands = new ArrayList<>(List.of(description.getBuildSpec()));
      commands.add(command);
      description.setBuildSpec(commands.toArray(ICommand[]::new));
      project.setDescription(description, null);
    }
  }

  /**
   * The markers are left to {@link PlanDiscoveryJob}, which also sees a project file edited by
   * hand.
   */
  @Override
  public void deconfigure() throws CoreException {
    IProjectDescription description = project.getDescription();
    description.setBuildSpec(
        Arrays.stream(description.getBuildSpec())
            .filter(command -> !isOurs(command))
            .toArray(ICommand[]::new));
    project.setDescription(description, null);
  }

  private static boolean hasBuilder(IProjectDescription description) {
    return Arrays.stream(description.getBuildSpec()).anyMatch(AuditNature::isOurs);
  }

  private static boolean isOurs(ICommand command) {
    return AuditBuilder.ID.equals(command.getBuilderName());
  }

  @Override
  public IProject getProject() {
    return project;
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }
}
