# What the checks of the update site and of the hosts share: a project to audit, and the judging of the probe's findings.
# It moves to a scratch folder.

. "$root/releng/install/checks.sh"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 2' HUP INT TERM
cd "$work"
touch out err

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
jar=${JAVA_HOME:+$JAVA_HOME/bin/}jar
# These JVMs are short-lived, and an optimising compiler would only slow them.
quick='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC'
bare=$root/releng/install/bare-workbench/target/products/bare/linux/gtk/x86_64
site=$root/releng/update-site/target
[ -d "$bare" ] || { echo 'There is nothing to check yet. Run: releng/mvn package -DskipTests' >&2 && exit 2; }

# make_project WORKSPACE
make_project() {
  mkdir -p "$1/probe/.settings"
  (
    cd "$1/probe"
    cp "$root/releng/install/probe/probe.simaudit" .
    printf 'eclipse.preferences.version=1\nencoding/<project>=UTF-8\n' >.settings/org.eclipse.core.resources.prefs
    cat >.project <<XML
<?xml version="1.0" encoding="UTF-8"?>
<projectDescription>
  <name>probe</name>
  <buildSpec><buildCommand><name>org.simaudit.builder.builder</name></buildCommand></buildSpec>
  <natures><nature>org.simaudit.builder.nature</nature></natures>
</projectDescription>
XML
    make_data
  )
}

# Uniform noise, the same raised, and the same with a cycle. The quotes and the many digits keep the readers off
# their short cuts, so that they need their libraries.
make_data() {
  mkdir -p book/xl/_rels
  awk 'BEGIN {
    print "\"level\",\"remark\"" >"system.csv"
    print "<worksheet><sheetData><row><c t=\"inlineStr\"><is><t>high</t></is></c></row>" >"book/xl/sheet.xml"
    for (i = 0; i < 1024; i++) {
      seed = (seed * 16807 + 12345) % 2147483647
      level = 1 + seed / 2147483647
      printf "%.19e,\"a, b\"\n", level >"system.csv"
      printf "{\"level\": %.9f, \"high\": %.9f, \"wavy\": %.9f}\n", level, level + 1, level + sin(i) >"model.jsonl"
      printf "<row><c><v>%.9f</v></c></row>\n", level + 2 >"book/xl/sheet.xml"
    }
    print "</sheetData></worksheet>" >"book/xl/sheet.xml"
  }'
  links=http://schemas.openxmlformats.org/officeDocument/2006/relationships
  echo "<workbook xmlns:r='$links'><sheets><sheet name='Model' r:id='a'/></sheets></workbook>" >book/xl/workbook.xml
  echo "<Relationships><Relationship Id='a' Type='$links/worksheet' Target='sheet.xml'/></Relationships>" \
    >book/xl/_rels/workbook.xml.rels
  "$jar" cfM model.xlsx -C book xl
  rm -r book
}

lacks() {
  ! grep "$@"
}

# The plan's variables that have an error marker, each with its line.
failures_are() {
  [ "$(sed -n 's/^error probe.simaudit:\([0-9]*\) \([^:]*\):.*/\1 \2/p' out | sort -n | paste -s -d , -)" = "$1" ]
}

logs_no_error() {
  lacks -A 12 '^!ENTRY [^ ]* 4 ' out err
}

check_audit() {
  check 'every bundle resolves' lacks '^unresolved ' out
  check 'every extension point exists' lacks '^unknown-point ' out
  check 'the builder marks the five variables that differ, at their lines' \
    failures_are '13 JSON,17 Workbook,21 FFT,25 Spread,29 Distribution'
  check 'the workbook gives the right mean' grep -q '^error .* Workbook: the model is 2 .* too high' out
  check 'the variable that agrees passes' lacks -E '^(error|warning) .* Same:' out
  check 'no error is logged' logs_no_error
}

check_editor() {
  check 'the plan opens in its editor' grep -qx 'editor PlanEditor' out
  check 'its six pages show' [ "$(grep -c '^page ' out)" -eq 6 ]
  check 'the Audit view opens' grep -qx 'view AuditView' out
}
