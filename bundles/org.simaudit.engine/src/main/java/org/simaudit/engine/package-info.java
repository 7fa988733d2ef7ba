/**
 * Audits a plan and describes the result. Start at {@link org.simaudit.engine.Auditor} for files,
 * or at {@link org.simaudit.engine.LiveAudit} for a running model.
 *
 * <p>No argument may be null, and no result is.
 */
package org.simaudit.engine;
