/** What the formats share: numbers, dates and units as files spell them, and bounded reading. */
package org.simaudit.data.internal.text;
