package org.simaudit.ui.internal.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.simaudit.builder.internal.markers.AuditMarkers;
import org.simaudit.data.internal.unit.Conversion;
import org.simaudit.engine.Remedy;
import org.simaudit.ui.internal.editor.edits.Techniques;

/** Offers the fixes for a marker. None of them loosens a limit or removes a variable. */
public final class QuickFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return getResolutions(marker).length > 0;
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    List<IMarkerResolution> fixes = new ArrayList<>();
    AuditMarkers.remedies(marker).forEach(remedy -> fixFor(remedy).ifPresent(fixes::add));
    if (AuditMarkers.text(marker, AuditMarkers.CODE).equals(Optional.of("missing-threshold"))) {
      fixes.add(new AddThreshold());
    }
    return fixes.toArray(IMarkerResolution[]::new);
  }

  private static Optional<IMarkerResolution> fixFor(Remedy remedy) {
    if (remedy instanceof Remedy.UseSeries series) {
      return Optional.of(new UseSeries(series));
    } else if (remedy instanceof Remedy.Rescale rescale) {
      return Optional.of(new SetAttributes(asAttributes(rescale)));
    } else if (remedy instanceof Remedy.SetAttributes set) {
      return Optional.of(new SetAttributes(set));
    } else if (remedy instanceof Remedy.Respell respell) {
      return Optional.of(new Respell(respell));
    } else if (remedy instanceof Remedy.OpenFile file) {
      return Optional.of(new OpenDataFile(file));
    } else if (remedy instanceof Remedy.UseTechnique use) {
      return Techniques.named(use.technique()).map(technique -> new UseTechnique(use, technique));
    }
    return Optional.empty();
  }

  private static Remedy.SetAttributes asAttributes(Remedy.Rescale by) {
    return new Remedy.SetAttributes(
        "Convert the model to the system's unit",
        new Conversion(by.scale(), by.offset())
            .attributes().entrySet().stream()
                .map(
                    it ->
                        new Remedy.Assignment(
                            Remedy.Target.SOURCE, by.source(), it.getKey(), it.getValue()))
                .toList());
  }
}
