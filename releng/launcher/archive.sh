# The command line of an unpacked archive, which is never written to.

launcher=$root/lib
. "$launcher/java.sh"
. "$launcher/start.sh"

find_jar() {
  jar=$launcher/simaudit.jar
  class_cache=${XDG_CACHE_HOME:-${HOME:+$HOME/.cache}}
  class_cache=${class_cache:+$class_cache/simaudit/classes}
}
