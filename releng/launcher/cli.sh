# The command line of a checkout, which is built on demand.

launcher=$root/releng/launcher
. "$launcher/start.sh"

title='the command line'
sources='pom.xml .mvn LICENSE NOTICE.md releng/bundle.bnd model bundles/org.simaudit.stats bundles/org.simaudit.data
  bundles/org.simaudit.engine bundles/org.simaudit.report bundles/org.simaudit.cli'

compile_cli() {
  mvn -B -ntp -Dstyle.color=never -Dmaven.test.skip=true package &&
    mkdir "$1" && mv bundles/org.simaudit.cli/target/simaudit.jar "$1/"
}

find_jar() {
  ensure_build cli
  jar=$build/simaudit.jar
  class_cache=$build
}
