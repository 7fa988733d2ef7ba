# Prints the home of a Java 25: the one that JAVA25_HOME names, or else the first in the usual places.
find_java_25() {
  if [ -n "${JAVA25_HOME-}" ]; then
    set -- "$JAVA25_HOME"
  else
    set -- "${JAVA_HOME-}" /usr/lib/jvm/* /opt/java/* "${HOME-}"/.sdkman/candidates/java/* "${HOME-}"/.jdks/*
  fi
  for home; do
    grep -qs '^JAVA_VERSION="25[".]' "$home/release" && echo "$home" && return
  done
  return 1
}
