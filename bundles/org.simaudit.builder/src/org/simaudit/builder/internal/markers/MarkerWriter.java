package org.simaudit.builder.internal.markers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;

/**
 * Changes markers as little as it can, so that the Problems view keeps its selection. Plans that
 * find the same problem in a data file share one marker, which goes with the last of them.
 */
public final class MarkerWriter {
  private static final Object LOCK = new Object();

  private MarkerWriter() {}

  /**
   * Makes these the plan's markers.
   *
   * @param wanted asked at the last moment, so that a late audit cannot undo a clean
   */
  public static void replace(IFile plan, List<MarkerSpec> specs, BooleanSupplier wanted)
      throws CoreException {
    write(
        () -> {
          if (wanted.getAsBoolean()) {
            reconcile(plan, specs);
          }
        });
  }

  /** Says why the plan has no result, and leaves the earlier findings in place. */
  public static void addNotice(IFile plan, NoResultReason notice, BooleanSupplier wanted)
      throws CoreException {
    write(
        () -> {
          if (wanted.getAsBoolean()) {
            for (IMarker marker :
                plan.findMarkers(AuditMarkers.TYPE, false, IResource.DEPTH_ZERO)) {
              if (NoResultReason.CODE.equals(marker.getAttribute(AuditMarkers.CODE, ""))) {
                marker.delete();
              }
            }
            create(MarkerSpec.of(plan, notice), plan);
          }
        });
  }

  /** Removes the markers of plans that are no longer audited. */
  public static void removeOrphans(Predicate<IFile> audited) throws CoreException {
    write(
        () -> {
          for (IMarker marker : all()) {
            unlessGone(marker::exists, () -> keepPlans(marker, audited));
          }
        });
  }

  private static void reconcile(IFile plan, List<MarkerSpec> specs) throws CoreException {
    Map<List<Object>, Deque<MarkerSpec>> missing = new HashMap<>();
    specs.forEach(
        spec -> missing.computeIfAbsent(spec.identity(), k -> new ArrayDeque<>()).add(spec));
    for (IMarker marker : all()) {
      unlessGone(marker::exists, () -> revise(marker, plan, missing));
    }
    for (Deque<MarkerSpec> alike : missing.values()) {
      for (MarkerSpec spec : alike) {
        unlessGone(spec.resource()::exists, () -> create(spec, plan));
      }
    }
  }

  /** Lets an existing marker stand for a missing one, or else takes the plan off it. */
  private static void revise(
      IMarker marker, IFile plan, Map<List<Object>, Deque<MarkerSpec>> missing)
      throws CoreException {
    Map<String, Object> current = marker.getAttributes();
    Deque<MarkerSpec> alike =
        current == null
            ? null
            : missing.get(new MarkerSpec(marker.getResource(), current).identity());
    if (alike == null || alike.isEmpty()) {
      keepPlans(marker, other -> !other.equals(plan));
      return;
    }
    List<IFile> plans = new ArrayList<>(AuditMarkers.plans(marker));
    if (!plans.contains(plan)) {
      plans.add(plan);
    }
    Map<String, Object> attributes = attributesOf(alike.remove(), plans);
    if (!attributes.equals(current)) {
      marker.setAttributes(attributes);
    }
  }

  private static void keepPlans(IMarker marker, Predicate<IFile> keep) throws CoreException {
    List<IFile> plans = AuditMarkers.plans(marker);
    List<IFile> kept = plans.stream().filter(keep).toList();
    if (kept.isEmpty()) {
      marker.delete();
    } else if (kept.size() < plans.size()) {
      marker.setAttribute(AuditMarkers.PLANS, AuditMarkers.encodePlans(kept));
    }
  }

  private static void create(MarkerSpec spec, IFile plan) throws CoreException {
    spec.resource().createMarker(AuditMarkers.TYPE, attributesOf(spec, List.of(plan)));
  }

  private static Map<String, Object> attributesOf(MarkerSpec spec, List<IFile> plans) {
    Map<String, Object> attributes = new HashMap<>(spec.attributes());
    attributes.put(AuditMarkers.PLANS, AuditMarkers.encodePlans(plans));
    return attributes;
  }

  private static IMarker[] all() throws CoreException {
    return ResourcesPlugin.getWorkspace()
        .getRoot()
        .findMarkers(AuditMarkers.TYPE, false, IResource.DEPTH_INFINITE);
  }

  /** No rule is held, so a file or a marker can be deleted at any moment. */
  private static void unlessGone(BooleanSupplier exists, Change change) throws CoreException {
    try {
      change.apply();
    } catch (CoreException e) {
      if (exists.getAsBoolean()) {
        throw e;
      }
    }
  }

  /** Runs the changes as one, for listeners and for other audits. */
  private static void write(Change change) throws CoreException {
    ICoreRunnable exclusive =
        monitor -> {
          synchronized (LOCK) {
            change.apply();
          }
        };
    ResourcesPlugin.getWorkspace().run(exclusive, null, IWorkspace.AVOID_UPDATE, null);
  }

  private interface Change {
    void apply() throws CoreException;
  }
}
