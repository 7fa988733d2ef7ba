/** The one place where sources meet, and the evidence that a technique sees of them. */
package org.simaudit.engine.internal.align;
