package org.simaudit.ui.internal.start;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.simaudit.engine.internal.draft.Draft;
import org.simaudit.ui.internal.widgets.Icon;

/** Drafts a plan from measurements and simulator output, and opens it. */
public final class NewPlanWizard extends Wizard implements INewWizard {
  private final MatchPage matches = new MatchPage();
  private Sides sides = Sides.guess(List.of());
  private List<IResource> selected = List.of();
  private Optional<Draft> corrected = Optional.empty();
  private DataPage data;

  public NewPlanWizard() {
    setWindowTitle("New SimAudit Plan");
    setDefaultPageImageDescriptor(Icon.NEW_PLAN_BANNER.descriptor());
  }

  /** Carries on from a comparison, with the sides and matches that it had. */
  NewPlanWizard(Sides sides, Draft draft) {
    this();
    this.sides = sides;
    selected = Stream.concat(sides.system().stream(), sides.model().stream()).toList();
    corrected = Optional.of(draft);
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    selected = PathText.in(selection);
    sides = Sides.guess(selected);
  }

  @Override
  public void addPages() {
    data = new DataPage(sides, PlanTarget.near(selected), matches::show);
    addPage(data);
    addPage(matches);
  }

  @Override
  public void createPageControls(Composite container) {
    super.createPageControls(container);
    corrected.ifPresent(matches::showChecked);
  }

  @Override
  public boolean canFinish() {
    return data.awaited().isEmpty() ? super.canFinish() : data.isPageComplete();
  }

  @Override
  public boolean performFinish() {
    PlanTarget target = data.target();
    List<BlankPlan.Side> awaited = data.awaited();
    Function<Path, String> text =
        awaited.isEmpty()
            ? matches.draft().plan(target.name())::text
            : folder -> BlankPlan.text(awaited, folder);
    try {
      getContainer()
          .run(
              true,
              false,
              new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                  target.create(text);
                }
              });
    } catch (InvocationTargetException e) {
      String message = "The plan was not created: " + e.getCause().getMessage();
      ((WizardPage) getContainer().getCurrentPage())
          .setErrorMessage(LegacyActionTools.escapeMnemonics(message));
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
    open(target.file());
    return true;
  }

  private static void open(IFile plan) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow window =
        Objects.requireNonNullElse(
            workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0]);
    BasicNewResourceWizard.selectAndReveal(plan, window);
    try {
      IDE.openEditor(window.getActivePage(), plan);
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
    }
  }
}
