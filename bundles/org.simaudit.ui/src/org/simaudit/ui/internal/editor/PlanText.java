package org.simaudit.ui.internal.editor;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.simaudit.model.PlanProblem;
import org.simaudit.model.internal.PlanDocument;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanFactory;
import org.simaudit.ui.internal.editor.form.PlanSession.Change;
import org.simaudit.ui.internal.editor.source.TextDiff;

/**
 * Keeps the model and the text in step. The text is what is saved, and its undo history is the only
 * one. Where that history passes over a command's edit, the command is undone or redone with it, so
 * that the elements stay the same objects.
 */
final class PlanText {
  /** Beyond so many edits, the viewer is told to draw once at the end. */
  private static final int MANY_EDITS = 20;

  /** A command, with the text's modification stamps before and after it. */
  private record Step(Command command, long before, long after) {}

  private final IDocument document;
  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private PlanDocument model;
  private Optional<Positions> positions = Optional.empty();
  private Optional<Command> lastCommand = Optional.empty();
  private String text;

  PlanText(IDocument document) {
    this.document = document;
    read(document.get());
  }

  Optional<Plan> plan() {
    return model.plan().filter(plan -> model.isWhole());
  }

  PlanDocument model() {
    return model;
  }

  /** The command that was last executed, undone or redone, since the text was read. */
  Optional<Command> lastCommand() {
    return lastCommand;
  }

  Positions positions() {
    if (positions.isEmpty()) {
      Optional<Plan> read = lastCommand.isEmpty() ? plan() : PlanDocument.parse(text).plan();
      positions = Optional.of(new Positions(plan(), read));
    }
    return positions.get();
  }

  /** Why the text does not load whole, if it does not. */
  Optional<PlanProblem> obstacle() {
    if (model.isWhole()) {
      return Optional.empty();
    }
    // What the model alone gets wrong can be corrected in the forms, and is no obstacle.
    Set<String> mendable =
        model.plan().stream()
            .flatMap(plan -> PlanDocument.of(plan).findings().stream())
            .map(finding -> finding.message())
            .collect(Collectors.toSet());
    return model.loaded().problems().stream()
        .min(Comparator.comparing(problem -> mendable.contains(problem.message())));
  }

  IDocumentUndoManager history() {
    return DocumentUndoManagerRegistry.getDocumentUndoManager(document);
  }

  /** Runs the command, and makes its effect on the text one step of the history. */
  void execute(Command command) {
    command.execute();
    String after = model.toText();
    lastCommand = Optional.of(command);
    positions = Optional.empty();
    if (!after.equals(text)) {
      long before = stamp();
      write(TextDiff.between(text, after), command.getLabel());
      text = after;
      done.push(new Step(command, before, stamp()));
    } else {
      // The history cannot undo it, so earlier commands may no longer find their elements.
      done.clear();
    }
    undone.clear();
  }

  private void write(MultiTextEdit edit, String label) {
    history().beginCompoundChange();
    try {
      if (edit.getChildrenSize() > MANY_EDITS) {
        new RewriteSessionEditProcessor(document, edit, TextEdit.NONE).performEdits();
      } else {
        edit.apply(document, TextEdit.NONE);
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("The text changed under a command", e);
    } finally {
      history().endCompoundChange();
    }
    IOperationHistory operations = OperationHistoryFactory.getOperationHistory();
    if (operations.getUndoOperation(history().getUndoContext()) instanceof AbstractOperation step) {
      step.setLabel(label);
      operations.operationChanged(step);
    }
  }

  /** Brings the model up to the text, and says what that took. */
  Optional<Change> catchUp() {
    String now = document.get();
    if (now.equals(text)) {
      return Optional.empty();
    }
    if (retrace() && model.toText().equals(now)) {
      text = now;
      positions = Optional.empty();
      return Optional.of(Change.EDITED);
    }
    read(now);
    return Optional.of(Change.REPLACED);
  }

  private boolean retrace() {
    if (!done.isEmpty() && done.peek().before() == stamp() && done.peek().command().canUndo()) {
      undone.push(done.pop());
      lastCommand = Optional.of(undone.peek().command());
      lastCommand.get().undo();
      return true;
    }
    if (!undone.isEmpty() && undone.peek().after() == stamp()) {
      done.push(undone.pop());
      lastCommand = Optional.of(done.peek().command());
      lastCommand.get().redo();
      return true;
    }
    return false;
  }

  /** Drops the model, with whatever a command has done to it, and reads the text anew. */
  void reload() {
    read(document.get());
  }

  private void read(String now) {
    text = now;
    // An empty file is how many begin a plan. The first edit in a form writes the rest.
    model =
        now.isBlank()
            ? PlanDocument.of(PlanFactory.eINSTANCE.createPlan())
            : PlanDocument.parse(now);
    positions = Optional.empty();
    lastCommand = Optional.empty();
    done.clear();
    undone.clear();
  }

  private long stamp() {
    return ((IDocumentExtension4) document).getModificationStamp();
  }
}
