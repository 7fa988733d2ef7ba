package org.simaudit.engine.internal.align;

import java.util.List;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Side;
import org.simaudit.model.Role;

/** Evidence that is the same as its base in whatever it does not override. */
public interface ForwardingEvidence extends Evidence {
  /** The evidence that answers. */
  Evidence base();

  @Override
  default List<Side> sides(Role role) {
    return base().sides(role);
  }

  @Override
  default Arguments arguments() {
    return base().arguments();
  }

  @Override
  default Pairs pairs() {
    return base().pairs();
  }

  @Override
  default Pairs curves() {
    return base().curves();
  }

  @Override
  default long seed() {
    return base().seed();
  }

  @Override
  default void checkCancelled() {
    base().checkCancelled();
  }
}
