package org.simaudit.ui.internal.editor.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Widget;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.internal.text.ToleratedFailures;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;

/** The plan that an editor has open, as its pages see it. For the UI thread only. */
public interface PlanSession {
  /** What has happened to the plan. */
  enum Change {
    /** A command was executed, undone or redone. The elements are the same objects as before. */
    EDITED,
    /** The text was read anew, so every element is a new object, or the plan no longer loads. */
    REPLACED,
    /** An audit has begun or ended. The data may have changed too. */
    AUDITED
  }

  /** Hears of changes. It must not execute a command in response. */
  @FunctionalInterface
  interface Listener {
    void changed(Change change);
  }

  /**
   * An error in one element.
   *
   * @param attribute its name in the plan; empty if the error is the whole element's
   */
  record Flaw(String attribute, String message) {}

  /** The live model; empty while the text does not load whole. */
  Optional<Plan> plan();

  /** The domain in which to make commands. Run them with {@link #execute}. */
  EditingDomain domain();

  /** Runs a command as one step of the undo history, after any pending edit. The text follows. */
  void execute(Command command);

  /**
   * Says that a field holds typing that is not in the model yet. The editor is then dirty, and runs
   * {@code commit} before it saves, undoes, turns the page or executes another command.
   */
  void holdEdit(Runnable commit);

  /** Says that the field's typing was committed or given up. */
  void releaseEdit();

  /** The errors of the element itself, from the metamodel and, once audited, from the engine. */
  List<Flaw> flaws(EObject element);

  /** The last audit of the text in the editor, saved or not. See {@link #auditing()}. */
  Optional<AuditResult> result();

  /** Which failures of the {@link #result()} stay within the threshold. */
  default ToleratedFailures tolerated() {
    return result().map(ToleratedFailures::of).orElse(ToleratedFailures.NONE);
  }

  /** Whether the result is out of date, and a new one on its way. */
  boolean auditing();

  /** The variable's nodes in the {@link #result()}, found in constant time. */
  List<Node> nodes(MonitoringVariable variable);

  /** The plan's file; empty if it is outside the workspace. */
  Optional<IFile> file();

  /** Maps the start of a glob to the disk, as an audit does. Any thread may use the function. */
  Function<String, Path> locator();

  /** Turns to the page that shows the element, and selects it there. */
  void reveal(EObject element);

  /** Adds a listener for as long as the widget lives. */
  void listen(Widget owner, Listener listener);
}
