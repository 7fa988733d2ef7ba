package org.simaudit.ui.internal.editor.details;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.ui.internal.editor.edits.FreeIds;
import org.simaudit.ui.internal.editor.edits.SetAside;
import org.simaudit.ui.internal.editor.form.AttributeBinding;
import org.simaudit.ui.internal.editor.form.Binding;
import org.simaudit.ui.internal.editor.form.PlanSession;

/**
 * A variable's name, which its id follows until the user sets one. An id that came with the file
 * stays, since other programs may know the variable by it.
 */
record NameBinding(PlanSession session, MonitoringVariable variable) implements Binding {
  private static final String FOLLOWED = "ids that followed the name";

  @Override
  public String read() {
    return attribute("name").read();
  }

  @Override
  public Command write(String text) {
    String id = attribute("id").read();
    Map<String, String> followed = SetAside.of(variable, FOLLOWED);
    boolean follows = id.matches("variable(-\\d+)?") || followed.containsKey(id);
    if (!follows
        || text.isBlank()
        || !(EcoreUtil.getRootContainer(variable) instanceof Plan plan)) {
      return attribute("name").write(text);
    }
    String next = FreeIds.named(plan, id, text);
    followed.put(next, text);
    SetAside.keep(variable, FOLLOWED, followed);
    CompoundCommand both = new CompoundCommand("Edit name");
    both.append(attribute("name").write(text));
    both.append(attribute("id").write(next));
    return both;
  }

  @Override
  public Optional<String> check(String text) {
    return attribute("name").check(text);
  }

  private AttributeBinding attribute(String name) {
    return AttributeBinding.of(session, variable, name);
  }
}
