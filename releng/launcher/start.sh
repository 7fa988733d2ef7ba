# Starts the command line, in a checkout and in the archive alike. Each has its own find_jar, which sets $jar and
# $class_cache, a folder for class-data archives. That may be unwritable, or not named at all.

# Java exits with 1 if it cannot start the jar, which would read as an invalid model. This tries it with the given options.
require_start() {
  complaint=$("$java" "$@" --dry-run -jar "$jar" 2>&1 </dev/null) && return
  (unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS && require_java_17) || exit
  fail "Java cannot start SimAudit. Check JAVA_OPTS, and that '$jar' is whole. Java says:
$complaint"
}

# Prints what changes when Java or the jar does. A java outside a Java home is a version manager's stand-in,
# which stays the same while the Java behind it changes.
identify() {
  ls -lLn "$java" "$jar"
  binary=$(readlink -f "$java")
  [ -f "${binary%/bin/java}/release" ] || "$java" -version
}

# Sets $classes to the classes that an audit loads, in the form that this very JVM maps into memory at once.
# That the file exists also says that this Java starts this jar. Fails if there is no place for it.
ensure_class_archive() {
  [ -n "$class_cache" ] || return
  sum=$(identify 2>&1 </dev/null | cksum)
  classes=$class_cache/classes-${sum%% *}.jsa
  [ -f "$classes" ] && return
  { mkdir -p "$class_cache" 2>/dev/null && [ -w "$class_cache" ]; } || return
  require_start "$options"
  # Unlike an archive made at exit, this kind also takes picocli, whose class files are of an old version.
  # A call without an option would not load picocli.
  "$java" "$options" -XX:DumpLoadedClassList="$classes.$$.list" -jar "$jar" \
    audit --verbose "$root/examples/bank/bank.simaudit" </dev/null >/dev/null 2>&1
  "$java" "$options" -Xshare:dump -XX:SharedClassListFile="$classes.$$.list" -XX:SharedArchiveFile="$classes.$$" \
    -cp "$jar" </dev/null >/dev/null 2>&1 || rm -f "$classes.$$"
  rm -f "$classes.$$.list"
  # A JVM that cannot write an archive gets an empty one, which it ignores, and is not asked again.
  { touch "$classes.$$" && mv -f "$classes.$$" "$classes"; } 2>/dev/null || return
  (cd "$class_cache" && ls -t classes-*.jsa | tail -n +5 | xargs rm -f) 2>/dev/null || :
}

# A fresh heap takes far fewer page faults in huge pages. Only Linux's Java knows the option.
ask_for_huge_pages() {
  pages=
  { read -r modes </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null || return 0
  case $modes in
    *'[madvise]'*) pages=-XX:+UseTransparentHugePages ;;
  esac
}

run_cli() {
  find_java
  find_jar
  options=@$launcher/jvm.options
  ensure_class_archive || classes=
  ask_for_huge_pages
  # From here on, $JAVA_OPTS is split into words but matches no files.
  set -f
  if [ -z "$classes" ] || [ -n "${JAVA_OPTS-}${JAVA_TOOL_OPTIONS-}${JDK_JAVA_OPTIONS-}${_JAVA_OPTIONS-}" ]; then
    require_start "$options" ${classes:+"-XX:SharedArchiveFile=$classes"} $pages ${JAVA_OPTS-}
  fi
  exec "$java" "$options" ${classes:+"-XX:SharedArchiveFile=$classes"} $pages ${JAVA_OPTS-} -jar "$jar" "$@"
}
