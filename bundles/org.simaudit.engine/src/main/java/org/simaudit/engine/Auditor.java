package org.simaudit.engine;

import java.nio.file.Path;
import java.util.List;
import org.simaudit.engine.internal.plan.AuditContext;
import org.simaudit.engine.internal.score.Audit;
import org.simaudit.engine.internal.techniques.ContributedTechnique;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Technique;

/**
 * Audits plans. One auditor can serve any number of threads.
 *
 * <p>A broken plan or bad data never throws: the result has the problem, and the variables that it
 * concerns are undecided.
 */
public final class Auditor {
  private final AuditContext equipment;

  private Auditor(AuditContext equipment) {
    this.equipment = equipment;
  }

  /**
   * An auditor with the built-in techniques and formats, and those of installed extensions: the
   * services on the class path, or in Eclipse the contributions to the extension points.
   */
  public static Auditor standard() {
    return new Auditor(AuditContext.standard());
  }

  /**
   * An auditor that knows one more technique.
   *
   * @throws IllegalArgumentException if its id is taken, or it is a test without {@code
   *     Parameter.ALPHA}
   */
  public Auditor withTechnique(Technique technique) {
    Technique guarded = ContributedTechnique.of(technique);
    return new Auditor(new AuditContext(equipment.techniques().with(guarded), equipment.reader()));
  }

  /**
   * An auditor that keeps what it has read, up to about so many bytes, and reads a file again only
   * once the file or what the plan wants of it has changed. Files in added formats are not kept.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public Auditor withCache(long maxBytes) {
    return new Auditor(
        new AuditContext(equipment.techniques(), equipment.reader().withCache(maxBytes)));
  }

  /** Frees the memory of the cache, if there is one. No result depends on this. */
  public void clearCache() {
    equipment.reader().clearCache();
  }

  /** The techniques that a plan can name. */
  public List<Declaration> techniques() {
    return equipment.techniques().declarations();
  }

  /** Loads a plan file and evaluates every variable. */
  public AuditResult audit(Path plan) {
    return audit(AuditRequest.of(plan));
  }

  /**
   * Audits a plan.
   *
   * @throws java.util.concurrent.CancellationException if the request is cancelled
   */
  public AuditResult audit(AuditRequest request) {
    return new Audit(request, equipment.techniques(), equipment.reader()).run();
  }

  AuditContext equipment() {
    return equipment;
  }
}
