# Defines launch, which starts Java, for a launcher that has set lib, jar and options.
# shellcheck shell=sh disable=SC2154,SC3013,SC3067 # Every sh has the tests -nt, -ot and -O.

# Java would give the number of a closed stream to a file of its own. So that number is taken here,
# by /dev/null opened the wrong way round, which fails as a closed stream does. Messages are dropped.
true 3>&2 || exec 2>/dev/null
{ true 3>&1; } 2>/dev/null || exec 1</dev/null
{ true 3<&0; } 2>/dev/null || exec 0>/dev/null

fail() {
  echo "markup: $1" >&2
  exit 2
}

case $lib in
  *:* | *'!/'*) fail "Java cannot load from a path with a colon, or a folder that ends in !; move $lib" ;;
esac
wanted=${JAVA_HOME:+$JAVA_HOME/bin/}java
java=$(command -v "$wanted") || fail "cannot find $wanted; install Java 17 or newer, or set JAVA_HOME"

# A class-data archive halves the time to start. It fits one Java and these jars, so each pair of
# an installation and a Java has a folder in the cache, with a stamp that has the date of each file.
# The XDG specification has a relative path ignored.
cache=
case ${HOME:-} in /*) cache=$HOME/.cache ;; esac
case ${XDG_CACHE_HOME:-} in /*) cache=$XDG_CACHE_HOME ;; esac
cache=${cache:+$cache/markup$lib$java}
archive=$cache/classes.jsa

# Takes a folder of stamps, and what to do with each file and its stamp.
each_stamp() {
  stamps=$1
  shift
  for file in "$java" "$jar" "$lib"/*.jar; do
    "$@" "$file" "$stamps/${file##*/}.stamp" || return
  done
}
has_date_of() { [ -e "$1" ] && [ -e "$2" ] && ! [ "$1" -nt "$2" ] && ! [ "$1" -ot "$2" ]; }

# Every build of a version has the same dates, so the jar's checksum is among the stamps.
# An empty archive says that Java failed to make one. It is asked again after a day.
is_current() {
  [ -e "$cache/$(cksum <"$jar").stamp" ] &&
    has_date_of "$archive" "$archive.stamp" && each_stamp "$cache" has_date_of &&
    { [ -s "$archive" ] || [ -z "$(find "$archive" -mtime +0)" ]; }
}

# Runs in a subshell, and other runs do not wait for it.
make_archive() (
  mkdir -p "$cache" || exit
  if ! ln -s $$ "$cache/lock"; then
    ! kill -0 "$(readlink "$cache/lock")" && rm "$cache/lock" && ln -s $$ "$cache/lock" || exit
  fi
  draft=$cache/draft.$$
  trap 'rm -rf "$draft" "$cache/lock"' EXIT
  is_current && exit
  rm -rf "$archive" "$cache"/draft.* "$cache"/*.stamp
  mkdir "$draft" && each_stamp "$draft" touch -r && touch "$draft/$(cksum <"$jar").stamp" || exit
  unset SOURCE_DATE_EPOCH
  "$java" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$draft/classes" \
    -cp "$jars" dev.markup.cli.CdsTrainingRun "$draft" &&
    "$java" -Xshare:dump -XX:SharedClassListFile="$draft/classes" \
      -XX:SharedArchiveFile="$draft/archive" -cp "$jars" &&
    mv "$draft/archive" "$archive"
  touch "$archive" && touch -r "$archive" "$archive.stamp" && mv "$draft"/*.stamp "$cache"
)

has_archive() {
  [ -n "$cache" ] && { is_current || make_archive </dev/null >/dev/null 2>&1; } &&
    [ -s "$archive" ] && [ -O "$archive" ]
}

# It costs a start of Java, so it is asked only of one that has made no archive.
require_java_17() {
  case $("$java" -version </dev/null 2>&1) in
    *'version "1.'* | *'version "9'* | *'version "1'[0-6][.\"-]*)
      fail "$java is older than Java 17; install a newer one, or set JAVA_HOME"
      ;;
  esac
}

launch() {
  # In the C locale, which also stands in for one that is not installed, Java opens only ASCII names.
  case $(locale charmap 2>/dev/null) in '' | ANSI_X3* | *ASCII) export LC_ALL=C.UTF-8 ;; esac
  if [ -t 2 ]; then terminal=true; else terminal=false; fi
  if [ -t 1 ]; then shown=true; else shown=false; fi

  # Java would expand a * in no fixed order, and the archive needs one.
  jars=$jar
  for file in "$lib"/*.jar; do [ "$file" = "$jar" ] || jars=$jars:$file; done

  if has_archive; then
    sharing=-XX:SharedArchiveFile=$archive
  else
    require_java_17
    sharing=-Xshare:auto
  fi

  huge_pages=
  pages=/sys/kernel/mm/transparent_hugepage/enabled
  if [ -r $pages ] && read -r mode <$pages; then
    case $mode in *'[madvise]'*) huge_pages=-XX:+UseTransparentHugePages ;; esac
  fi

  set -f
  # shellcheck disable=SC2086 # JAVA_OPTS holds several words.
  exec "$java" "@$options" "$sharing" $huge_pages \
    -Dmarkup.terminal=$terminal -Dmarkup.terminal.output=$shown ${JAVA_OPTS:-} \
    -cp "$jars${MARKUP_CLASSPATH:+:$MARKUP_CLASSPATH}" dev.markup.cli.Main "$@"
}
