package org.simaudit.data.internal.query;

import java.util.List;
import java.util.Map;
import org.simaudit.data.SeriesInfo;

/**
 * The answer to a {@link DatasetQuery}.
 *
 * @param runs those that {@code where} keeps
 * @param excludedRuns those that it leaves out
 * @param catalog every series of the kept runs, asked for or not, once each
 * @param series for each selection, the series that match it
 * @param problems the files that cannot be read to their end: with any, no series is complete
 */
public record DatasetData(
    List<FileInfo> files,
    List<RunInfo> runs,
    List<RunInfo> excludedRuns,
    List<SeriesInfo> catalog,
    Map<Selection, List<SeriesData>> series,
    List<DataProblem> problems) {}
