# The etatape command. install.sh puts lines that set share, archived_by and jar_date above this text.
# shellcheck shell=sh disable=SC2086,SC2154
set -f
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
set -- ${JAVA_OPTS:-} -jar "$share/etatape.jar" "$@"

# The serial collector starts soonest, but Java refuses to be given two collectors.
case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} " in
  *-XX:+Use*GC\ *) ;;
  *) set -- -XX:+UseSerialGC "$@" ;;
esac

# The archive suits only the Java that made it, which is known by its file's number and name, and
# only a jar of the same date. Given an unsuitable archive, Java would not use even its own.
# Should Java still find fault with it, its remarks must not reach standard output.
if [ -f "$share/etatape.jsa" ] && [ -f "$share/archived.jar" ] &&
  [ "$(date -r "$share/etatape.jar" +%s 2>&1)" = "$jar_date" ] &&
  [ "$(ls -iL "$(command -v "$java")" 2>&1)" = "$archived_by" ]; then
  set -- -XX:SharedArchiveFile="$share/etatape.jsa" -Xshare:auto -Xlog:disable "$@"
fi

exec "$java" "$@"
