/** The formats that CI servers read: JUnit XML and SARIF. */
package org.simaudit.report.internal.ci;
