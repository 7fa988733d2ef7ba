package org.simaudit.data.internal.transform;

/** How far a run went, and whether its file states that it ended there. */
public record RunEnd(double axis, boolean stated) {}
