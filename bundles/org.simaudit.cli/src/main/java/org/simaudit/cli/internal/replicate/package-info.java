/** The command that runs a simulator, and resumes after a failure. */
package org.simaudit.cli.internal.replicate;
