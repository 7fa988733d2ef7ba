/** The one expression language, of formulas, conditions and equations. It can run nothing. */
package org.simaudit.data.internal.expression;
