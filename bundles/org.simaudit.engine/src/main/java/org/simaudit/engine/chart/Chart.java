package org.simaudit.engine.chart;

import java.util.List;

/**
 * A picture of evidence, without sizes or colours. Every text in it is plain.
 *
 * @param title a few words
 * @param description what it shows, in one line, for whoever cannot see it
 * @param layers from back to front
 */
public record Chart(String title, String description, Scale x, Scale y, List<Layer> layers) {
  /** Copies the list. */
  public Chart {
    layers = List.copyOf(layers);
  }
}
