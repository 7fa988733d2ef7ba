package org.simaudit.probe;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/** Prints the version ranges in SimAudit's manifests that do not fit the given jars. */
public final class Bounds {
  private static final BinaryOperator<Version> HIGHER = BinaryOperator.maxBy(Version::compareTo);

  private final Map<String, Version> bundles = new HashMap<>();
  private final Map<String, Version> packages = new HashMap<>();
  private final Map<String, Attributes> ours = new HashMap<>();
  private final List<String> faults = new ArrayList<>();
  private final boolean oldest;

  private Bounds(boolean oldest) {
    this.oldest = oldest;
  }

  /**
   * Takes {@code oldest} or {@code newest}, then jars. The ranges must admit these jars, and
   * nothing older than the oldest.
   */
  public static void main(String[] arguments) throws IOException, BundleException {
    Bounds bounds = new Bounds(arguments[0].equals("oldest"));
    for (String jar : List.of(arguments).subList(1, arguments.length)) {
      bounds.read(jar);
    }
    for (Map.Entry<String, Attributes> bundle : bounds.ours.entrySet()) {
      bounds.check(bundle.getKey(), bundle.getValue());
    }
    bounds.faults.forEach(System.out::println);
    System.exit(bounds.ours.isEmpty() || !bounds.faults.isEmpty() ? 1 : 0);
  }

  private void read(String file) throws IOException, BundleException {
    try (JarFile jar = new JarFile(file, false)) {
      Attributes manifest = jar.getManifest().getMainAttributes();
      String name = clauses(manifest, "Bundle-SymbolicName").get(0).getValue();
      Version version = Version.parseVersion(manifest.getValue("Bundle-Version"));
      bundles.merge(
          name, new Version(version.getMajor(), version.getMinor(), version.getMicro()), HIGHER);
      for (ManifestElement export : clauses(manifest, "Export-Package")) {
        // Like bnd, which writes our imports, this leaves out a package's micro version.
        Version of = Version.parseVersion(export.getAttribute("version"));
        packages.merge(export.getValue(), new Version(of.getMajor(), of.getMinor(), 0), HIGHER);
      }
      if (name.startsWith("org.simaudit.")) {
        ours.put(name, manifest);
      }
    }
  }

  private void check(String user, Attributes manifest) throws BundleException {
    for (ManifestElement need : clauses(manifest, "Require-Bundle")) {
      check(user, need, "bundle-version", bundles);
    }
    for (ManifestElement need : clauses(manifest, "Import-Package")) {
      if (!isInJava(need.getValue())) {
        check(user, need, "version", packages);
      }
    }
  }

  private void check(String user, ManifestElement need, String key, Map<String, Version> offers) {
    VersionRange range = new VersionRange(Objects.requireNonNullElse(need.getAttribute(key), "0"));
    Version offer = offers.get(need.getValue());
    String asks = user + " asks for " + need.getValue() + " " + range;
    if (offer == null) {
      faults.add(asks + ", which is missing");
    } else if (!range.includes(offer)) {
      faults.add(asks + ", which excludes " + offer);
    } else if (oldest && !range.getLeft().equals(offer)) {
      faults.add(asks + ", but nothing older than " + offer + " is checked");
    }
  }

  private static boolean isInJava(String name) {
    return ModuleLayer.boot().modules().stream()
        .anyMatch(module -> module.getPackages().contains(name));
  }

  private static List<ManifestElement> clauses(Attributes manifest, String header)
      throws BundleException {
    ManifestElement[] clauses = ManifestElement.parseHeader(header, manifest.getValue(header));
    return clauses == null ? List.of() : List.of(clauses);
  }
}
