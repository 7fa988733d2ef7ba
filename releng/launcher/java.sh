# Messages, and finding a Java that works.

say() {
  printf 'simaudit: %s\n' "$1" >&2
}

# Statuses 0, 1 and 3 are verdicts, so whatever goes wrong in the launcher is 2.
fail() {
  say "$1"
  exit 2
}

# Sets $java.
find_java() {
  if [ -n "${JAVA_HOME-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it at Java 17 or later, or unset it."
  else
    java=$(command -v java) || fail "Java is not on the PATH. Install Java 17 or later, or set JAVA_HOME."
  fi
  # In the C locale, Java cannot open a file whose name is not ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
  esac
}

require_java_17() {
  release=$("$java" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.specification.version = \([0-9]*\).*/\1/p')
  [ -n "$release" ] || fail "$java does not start. Run it with -version to see why."
  [ "$release" -ge 17 ] || fail "$java is older than Java 17. Set JAVA_HOME to Java 17 or later."
}

# A JVM that rejects an option exits with 1, which would read as an invalid model.
# This also turns globbing off, so that $JAVA_OPTS is only split into words.
check_java_opts() {
  set -f
  [ -n "${JAVA_OPTS-}" ] || return 0
  complaint=$("$java" $JAVA_OPTS -version 2>&1) || fail "Java does not start with JAVA_OPTS=$JAVA_OPTS
$complaint"
}
