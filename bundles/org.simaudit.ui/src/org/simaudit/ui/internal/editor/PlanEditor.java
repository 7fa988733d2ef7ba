package org.simaudit.ui.internal.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.simaudit.model.PlanProblem;
import org.simaudit.ui.internal.editor.comparisons.ComparisonsPage;
import org.simaudit.ui.internal.editor.datasets.DatasetsPage;
import org.simaudit.ui.internal.editor.form.PlanPage;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.editor.overview.OverviewPage;
import org.simaudit.ui.internal.editor.selftest.SelfTestPage;
import org.simaudit.ui.internal.editor.source.PlanPlace;
import org.simaudit.ui.internal.editor.source.SourcePage;
import org.simaudit.ui.internal.editor.variables.VariablesPage;
import org.simaudit.ui.internal.help.HelpContext;
import org.simaudit.ui.internal.nature.NatureBanner;
import org.simaudit.ui.internal.outline.PlanOutline;

/** Edits a plan in forms and as text. */
public final class PlanEditor extends FormEditor {
  public static final String ID = "org.simaudit.ui.planEditor";

  private final SourcePage source =
      new SourcePage(this, this::inputChanged, () -> session().settle());
  private final Runnable link = this::link;
  private Session session;
  private Navigation navigation;
  private NatureBanner banner;
  private Optional<PlanPage> form = Optional.empty();
  private Optional<PlanOutline> outline = Optional.empty();

  @Override
  protected Composite createPageContainer(Composite parent) {
    Composite whole = new Composite(super.createPageContainer(parent), SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
    // The name by which css/dark.css knows the editor.
    whole.setData("org.eclipse.e4.ui.css.id", "simaudit-editor");
    banner =
        new NatureBanner(whole, () -> PlanPlace.of(getEditorInput()).file().map(IFile::getProject));
    Composite container = new Composite(whole, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(container);
    return container;
  }

  @Override
  protected void addPages() {
    session = new Session(this, source, getContainer().getDisplay());
    List<PlanPage> forms =
        List.of(
            new VariablesPage(this, session),
            new DatasetsPage(this, session),
            new ComparisonsPage(this, session),
            new OverviewPage(this, session),
            new SelfTestPage(this, session, session::request));
    navigation = new Navigation(this, session, source, forms);
    try {
      for (PlanPage page : forms) {
        addPage(page);
      }
      setPageText(addPage(source, getEditorInput()), "Source");
    } catch (PartInitException e) {
      throw new IllegalStateException("The plan cannot be opened: " + e.getMessage(), e);
    }
    session.listen(getContainer(), this::planChanged);
    HelpContext.EDITOR.attachTo(getContainer());
    followUser();
    inputChanged();
    session.text().obstacle().map(PlanProblem::position).ifPresent(navigation::selectInSource);
  }

  private void followUser() {
    // A filter spares every list of every page the duty to report its selection.
    Display display = getContainer().getDisplay();
    Listener selections =
        event -> {
          if (getSite().getPage().getActivePart() == this) {
            selectionChanged();
          }
        };
    int[] types = {SWT.Selection, SWT.KeyUp, SWT.MouseUp};
    Arrays.stream(types).forEach(type -> display.addFilter(type, selections));
    IPartListener2 activation =
        new IPartListener2() {
          @Override
          public void partActivated(IWorkbenchPartReference part) {
            if (part.getPart(false) == PlanEditor.this) {
              session.refreshAudit();
            }
          }
        };
    IWorkbenchPage page = getSite().getPage();
    page.addPartListener(activation);
    getContainer()
        .addDisposeListener(
            event -> {
              Arrays.stream(types).forEach(type -> display.removeFilter(type, selections));
              page.removePartListener(activation);
              display.timerExec(-1, link);
              session.dispose();
            });
  }

  private void inputChanged() {
    setInputWithNotify(source.getEditorInput());
    setPartName(getEditorInput().getName());
    banner.update();
    session.connect();
  }

  private void planChanged(PlanSession.Change change) {
    if (change == PlanSession.Change.REPLACED) {
      Optional<PlanProblem> obstacle = session.text().obstacle();
      source.explain(obstacle.map(PlanEditor::explanation));
      if (obstacle.isPresent()) {
        setActiveEditor(source);
      }
    }
    selectionChanged();
  }

  private static String explanation(PlanProblem problem) {
    int line = problem.position().line();
    return "The other pages open once this is corrected.\n"
        + (line > 0 ? "Line " + line + ": " : "")
        + problem.message();
  }

  @Override
  protected void pageChange(int index) {
    session.settle();
    if (pages.get(index) != source && session.plan().isEmpty()) {
      setActiveEditor(source);
      return;
    }
    Optional<PlanPage> from = form;
    form = pages.get(index) instanceof PlanPage page ? Optional.of(page) : Optional.empty();
    if (getCurrentPage() < 0 || from.equals(form)) {
      super.pageChange(index);
    } else {
      navigation.turn(from, () -> super.pageChange(index));
    }
    updateActions();
    selectionChanged();
  }

  /** The form that shows; empty on the source page. */
  Optional<PlanPage> form() {
    return form;
  }

  boolean showsSource() {
    return form.isEmpty();
  }

  SourcePage source() {
    return source;
  }

  Session session() {
    return session;
  }

  Navigation navigation() {
    return navigation;
  }

  /** Lets the outline and the menus follow, once the selection has come to rest. */
  void selectionChanged() {
    getContainer().getDisplay().timerExec(100, link);
  }

  private void link() {
    outline.ifPresent(page -> navigation.selected().ifPresent(page::select));
    updateActions();
  }

  private void updateActions() {
    if (getEditorSite().getActionBarContributor() instanceof PlanEditorContributor contributor) {
      contributor.update(this);
    }
  }

  @Override
  public void editorDirtyStateChanged() {
    super.editorDirtyStateChanged();
    updateActions();
  }

  @Override
  public boolean isDirty() {
    return session != null && (session.holdsEdit() || source.isDirty());
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    session.settle();
    source.doSave(monitor);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    session.settle();
    source.doSaveAs();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (session == null || getContainer().isDisposed()) {
      return super.getAdapter(type);
    }
    if (type == PlanSession.class) {
      session.catchUp();
      return type.cast(session);
    }
    if (type == IGotoMarker.class) {
      return type.cast(navigation);
    }
    if (type == IContentOutlinePage.class) {
      if (outline.filter(page -> !page.isDisposed()).isEmpty()) {
        outline = Optional.of(new PlanOutline(session, navigation::follow));
        selectionChanged();
      }
      return type.cast(outline.get());
    }
    // By this the source page knows that the editor was activated, and looks for outside changes.
    return type == AbstractTextEditor.class ? type.cast(source) : super.getAdapter(type);
  }
}
