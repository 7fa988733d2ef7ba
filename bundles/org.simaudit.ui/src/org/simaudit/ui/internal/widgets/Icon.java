package org.simaudit.ui.internal.widgets;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.osgi.framework.FrameworkUtil;
import org.simaudit.engine.PlanVerdict;
import org.simaudit.engine.Verdict;

/** Our icons. {@code CONDITION_OR} is the file {@code icons/condition-or.png}. */
public enum Icon {
  PLAN,
  NEW_PLAN_BANNER,
  AUDIT,
  DATASET,
  COMPARISON,
  CONDITION_OR,
  CONDITION_AND,
  VARIABLE,

  RUN,
  PASS,
  FAIL,
  TOLERATED,
  UNDECIDED,
  SKIPPED,
  PENDING,

  UP,
  DOWN,
  ZOOM_IN,
  ZOOM_OUT,
  ZOOM_FIT,
  SAVE_IMAGE,
  EXPORT,
  FIX;

  private static final String MANAGER = Icon.class.getName();

  /** A large tree asks for thousands of images at a time. */
  private static final Map<Icon, ImageDescriptor> DESCRIPTORS = new ConcurrentHashMap<>();

  public static Icon of(Verdict verdict) {
    return valueOf(verdict.name());
  }

  public static Icon of(PlanVerdict verdict) {
    return switch (verdict) {
      case VALID -> PASS;
      case INVALID -> FAIL;
      case UNDECIDED -> UNDECIDED;
    };
  }

  public ImageDescriptor descriptor() {
    return DESCRIPTORS.computeIfAbsent(this, Icon::find);
  }

  private ImageDescriptor find() {
    String file = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".png";
    return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Icon.class).getEntry(file));
  }

  /** The image, which lives as long as the control. */
  public Image image(Control owner) {
    if (owner.getData(MANAGER) == null) {
      owner.setData(MANAGER, new LocalResourceManager(JFaceResources.getResources(), owner));
    }
    return (Image) ((LocalResourceManager) owner.getData(MANAGER)).get(descriptor());
  }
}
