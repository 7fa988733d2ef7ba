/** Finds files, tells their versions apart, and unpacks and decodes them. */
package org.simaudit.data.internal.files;
