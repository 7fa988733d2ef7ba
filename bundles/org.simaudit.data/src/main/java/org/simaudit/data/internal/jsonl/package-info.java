/** JSON Lines. */
package org.simaudit.data.internal.jsonl;
