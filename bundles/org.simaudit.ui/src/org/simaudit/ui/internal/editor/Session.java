package org.simaudit.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.statushandlers.StatusManager;
import org.simaudit.builder.internal.AuditListener;
import org.simaudit.builder.internal.BuilderPlugin;
import org.simaudit.builder.internal.PlanFiles;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.editor.source.PlanPlace;
import org.simaudit.ui.internal.editor.source.SourcePage;
import org.simaudit.ui.internal.widgets.UiThread;

/** The plan that an editor has open: its text, its model and its audit. */
final class Session implements PlanSession {
  private static final int TYPING_PAUSE_MILLIS = 300;

  /**
   * The history is the text's, so the domain's stack only passes commands on and names the last.
   */
  private final class Stack extends BasicCommandStack {
    @Override
    public void execute(Command command) {
      Session.this.execute(command);
    }

    @Override
    public Command getMostRecentCommand() {
      return text.lastCommand().orElse(null);
    }
  }

  private final PlanEditor editor;
  private final SourcePage source;
  private final Display display;
  private final EditorAudit audit;
  private final Diagnosis diagnosis = new Diagnosis();
  private final ListenerList<Listener> listeners = new ListenerList<>(ListenerList.IDENTITY);
  private final EditingDomain domain =
      new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), new Stack());
  private final Runnable catchUp = this::catchUp;
  private final AuditListener builds =
      new AuditListener() {
        @Override
        public void auditBegan(IFile plan) {
          built(plan);
        }

        @Override
        public void resultChanged(IFile plan, Optional<AuditResult> result) {
          built(plan);
        }
      };
  private final IDocumentListener edits =
      new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
          textChanged();
        }
      };
  private IDocument document = new Document();
  private PlanText text = new PlanText(document);
  private Optional<Runnable> held = Optional.empty();
  private boolean executing;
  private boolean behind;
  private boolean disposed;

  Session(PlanEditor editor, SourcePage source, Display display) {
    this.editor = editor;
    this.source = source;
    this.display = display;
    audit =
        new EditorAudit(
            display,
            () -> new EditorAudit.Order(place(), document.get(), !source.isDirty()),
            this::audited);
    BuilderPlugin.audits().addListener(builds);
  }

  /** Takes up the source page's document, which is another after a move or Save As. */
  void connect() {
    document.removeDocumentListener(edits);
    document = source.document();
    document.addDocumentListener(edits);
    text = new PlanText(document);
    audit.restart();
    announce(Change.REPLACED);
    announce(Change.AUDITED);
  }

  void dispose() {
    disposed = true;
    BuilderPlugin.audits().removeListener(builds);
    document.removeDocumentListener(edits);
    display.timerExec(-1, catchUp);
    audit.stop();
    listeners.clear();
  }

  PlanText text() {
    return text;
  }

  boolean holdsEdit() {
    return held.isPresent();
  }

  /** Puts pending typing into the model, and brings the model up to the text. */
  void settle() {
    catchUp();
    Optional<Runnable> commit = held;
    if (commit.isPresent()) {
      held = Optional.empty();
      commit.get().run();
      editor.editorDirtyStateChanged();
    }
  }

  /** Undoes or redoes one step, whether it was made in a form or in the text. */
  void travel(boolean back) {
    settle();
    IDocumentUndoManager history = text.history();
    try {
      if (back && history.undoable() && mayEdit()) {
        history.undo();
      } else if (!back && history.redoable() && mayEdit()) {
        history.redo();
      }
    } catch (ExecutionException e) {
      StatusManager.getManager()
          .handle(Status.error("The step could not be retraced.", e), StatusManager.SHOW);
    }
    catchUp();
  }

  /** Looks at the data again, unless the builder would have told of a change. */
  void refreshAudit() {
    if (!audit.auditing() && (source.isDirty() || file().filter(PlanFiles::isFollowed).isEmpty())) {
      audit.refresh();
      announce(Change.AUDITED);
    }
  }

  private void built(IFile plan) {
    UiThread.post(
        display,
        () -> {
          if (!disposed && file().equals(Optional.of(plan))) {
            audit.refresh();
            announce(Change.AUDITED);
          }
        });
  }

  private void textChanged() {
    if (!executing) {
      boolean wasCurrent = !audit.auditing();
      behind = true;
      audit.restart();
      display.timerExec(editor.showsSource() ? TYPING_PAUSE_MILLIS : 0, catchUp);
      if (wasCurrent) {
        announce(Change.AUDITED);
      }
    }
  }

  void catchUp() {
    if (behind) {
      behind = false;
      text.catchUp().ifPresent(this::announce);
    }
  }

  private void audited() {
    catchUp();
    diagnosis.audited(text, audit.result());
    announce(Change.AUDITED);
  }

  private void announce(Change change) {
    if (change != Change.AUDITED) {
      diagnosis.forget();
    }
    for (Listener listener : listeners) {
      SafeRunner.run(() -> listener.changed(change));
    }
  }

  /** It may ask the user, who can make a read-only file writable. */
  private boolean mayEdit() {
    return source.validateEditorInputState() && source.isEditable();
  }

  @Override
  public void execute(Command command) {
    if (disposed) {
      return;
    }
    Optional<Plan> meant = plan();
    settle();
    boolean allowed = meant.isPresent() && mayEdit();
    catchUp();
    if (allowed && plan().equals(meant) && command.canExecute()) {
      run(command);
    } else {
      // The forms go back to what the model holds.
      announce(Change.EDITED);
    }
  }

  private void run(Command command) {
    boolean wasCurrent = !audit.auditing();
    Change change = Change.REPLACED;
    executing = true;
    try {
      text.execute(command);
      change = Change.EDITED;
    } finally {
      executing = false;
      if (change == Change.REPLACED) {
        text.reload();
      }
      audit.restart();
      announce(change);
      if (wasCurrent) {
        announce(Change.AUDITED);
      }
    }
  }

  @Override
  public Optional<Plan> plan() {
    return text.plan();
  }

  @Override
  public EditingDomain domain() {
    return domain;
  }

  @Override
  public void holdEdit(Runnable commit) {
    held = Optional.of(commit);
    source.reserve();
    editor.editorDirtyStateChanged();
  }

  @Override
  public void releaseEdit() {
    held = Optional.empty();
    if (!disposed) {
      source.release();
      editor.editorDirtyStateChanged();
    }
  }

  @Override
  public List<Flaw> flaws(EObject element) {
    return diagnosis.index(text, result()).flaws(element);
  }

  @Override
  public Optional<AuditResult> result() {
    return audit.result();
  }

  @Override
  public boolean auditing() {
    return audit.auditing();
  }

  @Override
  public List<Node> nodes(MonitoringVariable variable) {
    return diagnosis.index(text, result()).nodes(variable);
  }

  @Override
  public Optional<IFile> file() {
    return place().file();
  }

  @Override
  public Function<String, Path> locator() {
    return place().locator();
  }

  /** The text as it stands, saved or not; empty if the plan has no place on the disk. */
  Optional<AuditRequest> request() {
    settle();
    return new EditorAudit.Order(place(), document.get(), false).request();
  }

  private PlanPlace place() {
    return PlanPlace.of(editor.getEditorInput());
  }

  @Override
  public void reveal(EObject element) {
    editor.navigation().reveal(element);
  }

  @Override
  public void listen(Widget owner, Listener listener) {
    listeners.add(listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }
}
