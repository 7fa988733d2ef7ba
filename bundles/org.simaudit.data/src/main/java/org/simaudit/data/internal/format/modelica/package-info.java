/** Result files of Modelica tools. */
package org.simaudit.data.internal.format.modelica;
