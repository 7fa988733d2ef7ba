package org.simaudit.data.internal.query;

import java.nio.file.Path;

/**
 * Something in a data file that cannot be read.
 *
 * @param line from 1; 0 if it concerns the file as a whole
 * @param code a stable name for the kind of problem, such as {@code not-a-number}
 * @param message the cause and the way out, without file or line
 */
public record DataProblem(Path file, long line, String code, String message) {}
