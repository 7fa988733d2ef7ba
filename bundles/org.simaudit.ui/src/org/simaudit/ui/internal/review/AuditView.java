package org.simaudit.ui.internal.review;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.part.ViewPart;
import org.simaudit.builder.internal.AuditListener;
import org.simaudit.builder.internal.Audits;
import org.simaudit.builder.internal.BuilderPlugin;
import org.simaudit.builder.internal.PlanFiles;
import org.simaudit.engine.AuditResult;
import org.simaudit.ui.internal.export.ExportAction;
import org.simaudit.ui.internal.help.HelpContext;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.internal.widgets.UiThread;

/** Shows the builder's latest result for the plan that the user has turned to. */
public final class AuditView extends ViewPart {

  public static final String ID = "org.simaudit.ui.auditView";

  private final Audits audits = BuilderPlugin.audits();
  private final Display display = Display.getCurrent();
  private final StackLayout stack = new StackLayout();
  private final AuditListener news = new News();

  /** The workspace tells of a build also where building is off, and so no audit brings news. */
  private final IResourceChangeListener builds =
      event -> {
        UiThread.post(display, this::updateIfVisible);
      };

  private final IPartListener2 visibility = new Visibility();
  private final Action again = new AuditAgain();
  private Action export;
  private Composite body;
  private ResultPanel panel;
  private Timeline timeline;
  private EmptyState emptyState;
  private PlanTracker tracker;
  private Optional<IFile> plan = Optional.empty();
  private Optional<AuditResult> shown = Optional.empty();
  private Optional<String> nodeToSelect = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    FormToolkit toolkit = new FormToolkit(display);
    Composite whole = toolkit.createComposite(parent);
    HelpContext.AUDIT_VIEW.attachTo(whole);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
    body = toolkit.createComposite(whole);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(body);
    timeline = new Timeline(whole, toolkit);
    body.addDisposeListener(event -> stop(toolkit));
    body.setLayout(stack);
    panel = new ResultPanel(body, toolkit);
    panel.onOpen(row -> new RowOpener(getSite().getPage(), plan).open(row));
    emptyState = new EmptyState(body, toolkit, again::run, this::updateIfVisible);
    getViewSite().getActionBars().getToolBarManager().add(again);
    export = new ExportAction(getSite(), () -> plan);
    getViewSite().getActionBars().getToolBarManager().add(export);
    audits.addListener(news);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(builds, IResourceChangeEvent.POST_BUILD);
    getSite().getPage().addPartListener(visibility);
    tracker = new PlanTracker(getSite().getPage(), new Following());
    tracker.start();
    update();
  }

  private void stop(FormToolkit toolkit) {
    tracker.stop();
    getSite().getPage().removePartListener(visibility);
    audits.removeListener(news);
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(builds);
    toolkit.dispose();
  }

  @Override
  public void setFocus() {
    update();
    if (!stack.topControl.setFocus()) {
      body.setFocus();
    }
  }

  private void turnTo(Optional<IFile> file) {
    plan = file;
    nodeToSelect = Optional.empty();
    forgetResult();
  }

  private void forgetResult() {
    shown = Optional.empty();
    panel.clear();
  }

  /** Behind another view, a large tree would slow every save for nothing. */
  private void updateIfVisible() {
    if (!body.isDisposed() && getSite().getPage().isPartVisible(this)) {
      update();
    }
  }

  private void update() {
    boolean auditing = plan.filter(audits::isAuditing).isPresent();
    Optional<AuditResult> result = plan.flatMap(audits::latest);
    if (result.isPresent()) {
      show(result.get());
    } else {
      forgetResult();
      emptyState.explain(plan, auditing);
    }
    timeline.show(plan.map(audits::timeline).orElse(List.of()));
    panel.setStale(auditing);
    panel.setRemark(plan.map(this::remark).orElse(""));
    again.setEnabled(plan.filter(PlanFiles::isAudited).isPresent());
    export.setEnabled(plan.filter(IFile::exists).isPresent());
    setTitleToolTip(
        plan.map(file -> "The audit of " + file.getFullPath().makeRelative() + ", as it is saved")
            .orElse(""));
    stack.topControl = result.isPresent() ? panel : emptyState;
    body.layout();
  }

  private String remark(IFile file) {
    if (!PlanFiles.isFollowed(file)) {
      return " (as last built)";
    }
    return tracker.hasUnsavedEdits(file) ? " (as last saved)" : "";
  }

  private void show(AuditResult result) {
    if (shown.filter(old -> old == result).isEmpty()) {
      shown = Optional.of(result);
      panel.show(result, plan.flatMap(audits::previous));
    }
    nodeToSelect.ifPresent(panel::select);
    nodeToSelect = Optional.empty();
  }

  private final class Following implements PlanTracker.Follower {
    @Override
    public void follow(List<IFile> plans, Optional<String> node) {
      if (plan.filter(plans::contains).isEmpty()) {
        turnTo(Optional.of(plans.get(0)));
      }
      nodeToSelect = node.or(() -> nodeToSelect);
      updateIfVisible();
    }

    @Override
    public void editsChanged() {
      updateIfVisible();
    }
  }

  private final class News implements AuditListener {
    @Override
    public void resultChanged(IFile changed, Optional<AuditResult> result) {
      auditBegan(changed);
    }

    @Override
    public void auditBegan(IFile changed) {
      UiThread.post(display, () -> plan.filter(changed::equals).ifPresent(it -> updateIfVisible()));
    }
  }

  private final class Visibility implements IPartListener2 {
    @Override
    public void partVisible(IWorkbenchPartReference part) {
      if (part.getPart(false) == AuditView.this) {
        update();
      }
    }
  }

  private final class AuditAgain extends Action {
    AuditAgain() {
      super("Audit Again", Icon.AUDIT.descriptor());
      setToolTipText("Audit Again");
    }

    @Override
    public void run() {
      plan.ifPresent(audits::auditAgain);
    }
  }
}
