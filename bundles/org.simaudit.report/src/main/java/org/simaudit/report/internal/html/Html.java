package org.simaudit.report.internal.html;

/** Escaping, and the frame and style that all pages share. */
public final class Html {
  static final String CLOSING = "</body>\n</html>\n";

  private static final String STYLE =
      """
      * { box-sizing: border-box; }
      body { margin: 0; background: #f4f5f7; color: #202428; font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
      main { max-width: 1240px; margin: 0 auto; padding: 24px; }
      h1 { font-size: 24px; margin: 0 0 8px; }
      h2 { font-size: 17px; margin: 0 0 8px; }
      p { max-width: 80ch; }
      .card { background: #fff; border: 1px solid #d3d7dc; border-radius: 8px; padding: 16px; break-inside: avoid; }
      .chart { display: block; width: 100%; height: auto; }
      table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
      th, td { padding: 3px 0; border-top: 1px solid #e6e8eb; font-weight: normal; text-align: left; }
      td.number { text-align: right; white-space: nowrap; }
      button { font: inherit; padding: 8px 18px; border: 0; border-radius: 6px; background: #0065a4; color: #fff; cursor: pointer; }
      kbd { border: 1px solid #b5bbc2; border-radius: 4px; padding: 0 5px; background: #fff; font: inherit; }
      :focus-visible { outline: 2px solid #0065a4; outline-offset: 2px; }
      """;

  private Html() {}

  /** Plain text, fit for an element or a quoted attribute. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length() + 16);
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      switch (letter) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case '\'' -> safe.append("&#39;");
        case '\n', '\t' -> safe.append(letter);
        default ->
            safe.append(
                Character.isISOControl(letter) ? ' ' : turnsText(letter) ? '\uFFFD' : letter);
      }
    }
    return safe.toString();
  }

  /** A direction that a name opens and never closes would reverse the figures after it. */
  private static boolean turnsText(char letter) {
    return (letter >= '\u202A' && letter <= '\u202E') || (letter >= '\u2066' && letter <= '\u2069');
  }

  /**
   * A whole page, which may load nothing from elsewhere.
   *
   * @param title plain text
   * @param style rules beyond the shared ones
   * @param body markup
   */
  public static String page(String title, String style, String body) {
    return opening(title, style) + body + CLOSING;
  }

  /** All that comes before the body, for a page too long to hold in memory. */
  static String opening(String title, String style) {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        <title>%s</title>
        <style>%s</style>
        </head>
        <body>
        """
        .formatted(escape(title), STYLE + style);
  }
}
