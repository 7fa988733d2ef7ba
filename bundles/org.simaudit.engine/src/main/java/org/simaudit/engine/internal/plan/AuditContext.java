package org.simaudit.engine.internal.plan;

import org.simaudit.data.internal.read.DataReader;
import org.simaudit.engine.internal.techniques.StandardTechniques;

/** What an audit works with. */
public record AuditContext(TechniqueCatalog techniques, DataReader reader) {
  /** The built-in techniques and formats, and those of installed extensions. */
  public static AuditContext standard() {
    return new AuditContext(new TechniqueCatalog(StandardTechniques.all()), DataReader.standard());
  }
}
