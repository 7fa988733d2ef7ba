/** JSON Lines. */
package org.simaudit.data.internal.format.jsonl;
