/** Takes what a format finds in one file, and keeps what the queries want of it. */
package org.simaudit.data.internal.collect;
