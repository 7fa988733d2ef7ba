# Builds and starts the workbench.

. "$root/releng/launcher/packages.sh"

title='the workbench'
sources='pom.xml .mvn LICENSE NOTICE.md model bundles features releng README.md docs examples/*/README.md'
workspace=${XDG_DATA_HOME:-$HOME/.local/share}/simaudit/workspace

compile_ide() {
  unneeded='!:org.simaudit.cli,!:org.simaudit.builder.tests,!:org.simaudit.ui.tests,!:org.simaudit.architecture'
  unneeded="$unneeded"',!:org.simaudit.site,!:org.simaudit.probe,!:org.simaudit.bare'
  product=releng/product/target/products/simaudit/$os/$ws/$arch
  [ "$os" != macosx ] || product=$product/Eclipse.app/Contents/Eclipse
  releng/mvn -B -ntp -Dstyle.color=never -Dmaven.test.skip=true package -pl "$unneeded" \
    "-Dswt.os=$os" "-Dswt.ws=$ws" "-Dswt.arch=$arch" && mv "$product" "$1"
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

# Sets $os, $ws and $arch, in Eclipse's words. SWT must suit the JVM, which may be emulated, so uname cannot tell.
find_platform() {
  platform=$("$java" -XshowSettings:properties -version 2>&1 | tr -d '\r' |
    awk -F ' = ' '/^ *os.name = / { name = $2 } /^ *os.arch = / { arch = $2 } END { print name " on " arch }')
  case $platform in
    'Linux on amd64') os=linux ws=gtk arch=x86_64 ;;
    'Linux on aarch64') os=linux ws=gtk arch=aarch64 ;;
    'Mac OS X on x86_64') os=macosx ws=cocoa arch=x86_64 ;;
    'Mac OS X on aarch64') os=macosx ws=cocoa arch=aarch64 ;;
    'Windows '*' on amd64') os=win32 ws=win32 arch=x86_64 ;;
    *) fail "this Java is for $platform, for which there is no workbench. Set JAVA_HOME to a JDK for x86_64, or install the update site into your own Eclipse." ;;
  esac
}

# Prints a path as Java must get it. Git Bash, MSYS and Cygwin have paths of their own.
native_path() {
  if [ "$os" = win32 ] && has cygpath; then
    cygpath -m -- "$1"
  else
    printf '%s\n' "$1"
  fi
}

require_desktop() {
  [ "$os" = linux ] || return 0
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
  find_java
  require_java_17
  find_platform
  require_desktop
  prepare_workspace
  builds=$builds/$os-$arch
  ensure_build ide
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
  # macOS lets only a process's first thread have windows.
  first_thread=
  [ "$os" != macosx ] || first_thread=-XstartOnFirstThread
  "$java" $first_thread "-Dsimaudit.examples=$(native_path "$root/examples")" ${JAVA_OPTS-} \
    -jar "$(native_path "$1")" -data "$(native_path "$workspace")" >"$output" 2>&1 &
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
