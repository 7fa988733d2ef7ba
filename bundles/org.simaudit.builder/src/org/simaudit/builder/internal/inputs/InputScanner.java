package org.simaudit.builder.internal.inputs;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.simaudit.data.internal.files.FileStamp;
import org.simaudit.data.internal.files.Glob;
import org.simaudit.data.internal.read.FileVersion;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.Plans;

/** Looks at the files of one plan. It reads the plan again only when that has changed. */
public final class InputScanner {
  private record Patterns(Optional<FileStamp> planStamp, List<String> globs) {}

  private final IFile plan;
  private final FileStampCache stamps = new FileStampCache();
  private volatile Patterns patterns = new Patterns(Optional.empty(), List.of());

  public InputScanner(IFile plan) {
    this.plan = plan;
  }

  /** The stamp of the plan alone. */
  public Optional<FileStamp> planStamp() {
    return Locations.of(plan).flatMap(stamps::of);
  }

  /** The plan and the files that its globs match now. */
  public Inputs scan() {
    return Locations.of(plan).map(this::scan).orElse(Inputs.NONE);
  }

  /** Where the plan's globs start. Unlike a scan, it lists no files. */
  public Set<Path> folders() {
    return Locations.of(plan).stream()
        .flatMap(
            planFile ->
                globsOf(planFile, stamps.of(planFile)).stream()
                    .flatMap(globs -> roots(globs, planFile)))
        .collect(Collectors.toSet());
  }

  private Stream<Path> roots(String globs, Path planFile) {
    try {
      return Glob.parse(globs, new WorkspaceLocator(plan, planFile)).stream().map(Glob::root);
    } catch (InvalidPathException reportedByTheAudit) {
      return Stream.empty();
    }
  }

  private Inputs scan(Path planFile) {
    Optional<FileStamp> planStamp = stamps.of(planFile);
    Map<Path, FileStamp> files = new HashMap<>();
    planStamp.ifPresent(stamp -> files.put(planFile, stamp));
    Set<Path> folders = new HashSet<>();
    Set<String> unlisted = new HashSet<>();
    for (String globs : globsOf(planFile, planStamp)) {
      try {
        for (Glob glob : Glob.parse(globs, new WorkspaceLocator(plan, planFile))) {
          folders.add(glob.root());
          Glob.Found found = glob.find();
          found.deadLinks().forEach(link -> unlisted.add(link.toString()));
          found.files().stream()
              .flatMap(FileVersion::withSideFile)
              .forEach(file -> stamps.of(file).ifPresent(stamp -> files.put(file, stamp)));
        }
      } catch (IOException | InvalidPathException reportedByTheAudit) {
        unlisted.add(globs);
      }
    }
    stamps.retain(files.keySet());
    return new Inputs(planStamp, files, folders, unlisted);
  }

  private List<String> globsOf(Path planFile, Optional<FileStamp> planStamp) {
    Patterns known = patterns;
    if (!known.planStamp().equals(planStamp)) {
      List<String> globs =
          Plans.load(planFile).plan().stream()
              .flatMap(spec -> spec.datasets().stream())
              .map(DatasetSpec::files)
              .distinct()
              .toList();
      known = new Patterns(planStamp, globs);
      patterns = known;
    }
    return known.globs();
  }
}
