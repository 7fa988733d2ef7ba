package org.simaudit.data.internal.query;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A run, and the files that hold it.
 *
 * @param ownName the name without the path that tells namesakes apart
 */
public record RunInfo(
    String name, List<Path> files, Map<String, String> attributes, String ownName) {}
