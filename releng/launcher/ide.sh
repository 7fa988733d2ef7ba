# Builds and starts the workbench.

. "$root/releng/launcher/packages.sh"

title='the workbench'
sources='pom.xml .mvn model bundles features releng README.md docs examples/*/README.md'
workspace=${XDG_DATA_HOME:-$HOME/.local/share}/simaudit/workspace

compile_ide() {
  releng/mvn -B -ntp -Dstyle.color=never -Dmaven.test.skip=true package \
    -pl '!:org.simaudit.cli,!:org.simaudit.builder.tests,!:org.simaudit.ui.tests,!:org.simaudit.site,!:org.simaudit.architecture' &&
    mv releng/product/target/products/simaudit/linux/gtk/x86_64 "$1"
}

ide_usage() {
  cat <<USAGE
Usage: simaudit ide [--workspace DIR]
Opens the SimAudit workbench. A new workspace gets a copy of the examples.
      --workspace DIR   Where projects and settings are kept.
                          Default: $workspace
  -h, --help            Show this help and exit.
USAGE
}

parse_ide_options() {
  while [ $# -gt 0 ]; do
    case $1 in
      -h | --help) ide_usage && exit 0 ;;
      --workspace=*) workspace=${1#*=} ;;
      --workspace)
        workspace=${2-}
        [ $# -eq 1 ] || shift
        ;;
      *) fail "ide does not take '$1'. Usage: simaudit ide [--workspace DIR]" ;;
    esac
    shift
  done
  [ -n "$workspace" ] || fail "--workspace needs a folder."
}

require_desktop() {
  [ "$(uname -sm)" = 'Linux x86_64' ] ||
    fail "this workbench runs on Linux x86_64 only. Install the update site into your own Eclipse instead."
  [ -n "${DISPLAY-}${WAYLAND_DISPLAY-}" ] ||
    fail "the workbench needs a display, and DISPLAY is not set. Start it from a desktop, or use 'simaudit audit PLAN'."
  has_gtk || fail "the workbench needs GTK 3. Install it with: sudo $(install_command gtk)"
}

prepare_workspace() {
  { mkdir -p -- "$workspace" 2>/dev/null && [ -w "$workspace" ]; } ||
    fail "cannot write to the workspace $workspace. Choose another folder with --workspace."
  workspace=$(CDPATH='' cd -P -- "$workspace" && pwd)
}

run_ide() {
  parse_ide_options "$@"
  require_desktop
  prepare_workspace
  find_java
  ensure_build ide
  require_java_17
  set -- "$build"/plugins/org.eclipse.equinox.launcher_*.jar
  check_java_opts
  say "opening the workspace $workspace"
  while :; do
    start_workbench "$1"
    case $status in
      0) exit 0 ;;
      23) ;; # File > Restart
      *) explain_stop ;;
    esac
  done
}

# Sets $status. The workbench runs in the background only so that a signal to the launcher can be passed on.
start_workbench() {
  output=$workspace/.metadata/console.log
  mkdir -p "$workspace/.metadata"
  "$java" "-Dsimaudit.examples=$root/examples" ${JAVA_OPTS-} -jar "$1" -data "$workspace" >"$output" 2>&1 &
  workbench=$!
  trap 'kill $workbench; wait $workbench; exit 2' HUP INT TERM
  wait $workbench
  status=$?
}

explain_stop() {
  if tail -n 60 "$output" "$workspace/.metadata/.log" 2>/dev/null | grep -q 'gtk_init_check'; then
    fail "cannot open the display '${DISPLAY:-${WAYLAND_DISPLAY-}}'. Start the workbench from a desktop session."
  fi
  tail -n 10 "$output" >&2
  fail "the workbench stopped with status $status. Its log is $workspace/.metadata/.log."
}
