/** Takes each node through the stages, and adds up the verdicts. */
package org.simaudit.engine.internal.score;
