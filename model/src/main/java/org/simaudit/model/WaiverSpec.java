package org.simaudit.model;

import java.util.Objects;

/**
 * A check that a plan or a variable waives, by naming it in {@code allow}.
 *
 * @param code the check's code, such as {@code same-data}
 * @param reason the {@code notes} of the element; empty if it has none
 */
public record WaiverSpec(String code, String reason) {
  public WaiverSpec {
    Objects.requireNonNull(code, "code");
    Objects.requireNonNull(reason, "reason");
  }
}
