package org.simaudit.ui.internal.editor.variables;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.ui.internal.widgets.Icon;

/** Paints the rows: the verdict as the icon, with a mark on it for an error. */
final class RowLabels extends ColumnLabelProvider {
  private record Look(Icon icon, boolean error) {}

  private final Function<Object, Optional<PlanTreeRow>> rows;
  private final BooleanSupplier overdue;
  private final LocalResourceManager resources;
  private final Map<Look, Image> images = new HashMap<>();

  RowLabels(Control owner, Function<Object, Optional<PlanTreeRow>> rows, BooleanSupplier overdue) {
    this.rows = rows;
    this.overdue = overdue;
    resources = new LocalResourceManager(JFaceResources.getResources(), owner);
  }

  @Override
  public String getText(Object element) {
    return rows.apply(element).map(PlanTreeRow::text).orElse("");
  }

  @Override
  public Image getImage(Object element) {
    Optional<PlanTreeRow> row = rows.apply(element);
    // A tick that is long out of date could be a false pass.
    Icon icon =
        row.filter(shown -> !((shown.passes() || shown.tolerated()) && overdue.getAsBoolean()))
            .flatMap(
                shown ->
                    shown.tolerated() ? Optional.of(Icon.TOLERATED) : shown.verdict().map(Icon::of))
            .orElse(Icon.PENDING);
    return images.computeIfAbsent(
        new Look(icon, row.flatMap(PlanTreeRow::error).isPresent()), this::image);
  }

  @Override
  public Font getFont(Object element) {
    return element instanceof RemodelCondition
        ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT)
        : null;
  }

  @Override
  public boolean useNativeToolTip(Object element) {
    return true;
  }

  @Override
  public String getToolTipText(Object element) {
    return rows.apply(element)
        .filter(row -> row.error().isPresent() || !row.passes() && !row.fails())
        .map(row -> LegacyActionTools.escapeMnemonics(row.standing()))
        .orElse(null);
  }

  private Image image(Look look) {
    ImageDescriptor plain = look.icon().descriptor();
    ImageDescriptor mark =
        PlatformUI.getWorkbench()
            .getSharedImages()
            .getImageDescriptor(ISharedImages.IMG_DEC_FIELD_ERROR);
    return (Image)
        resources.get(
            look.error() ? new DecorationOverlayIcon(plain, mark, IDecoration.BOTTOM_LEFT) : plain);
  }
}
