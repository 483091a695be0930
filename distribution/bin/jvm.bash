# Finds and starts Java, for the launchers of the source tree and of the archive. They set $root and $classpath.
#
#   JAVA_HOME                the JDK to use, in place of the java on the PATH
#   JAVA_OPTS                more JVM options, such as -Xmx8g; they override those below
#   MULTISTREAM_CLASSPATH    your own jars: feature streams
#   MULTISTREAM_CACHE        the folder for the sorted en-us model, in place of ~/.cache/multistream; empty for none
#   MULTISTREAM_KEEP_BLAS    if set, the OPENBLAS_* and OMP_* variables are left as they are

jvm=(
  --add-modules jdk.incubator.vector --add-opens java.base/java.io=ALL-UNNAMED
  -XX:+UseSerialGC -XX:MaxRAMPercentage=75 -XX:-UsePerfData
  -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=error,cds*=off:stderr
  -Dfile.encoding=UTF-8 -Djava.awt.headless=true
  "-Dmultistream.cache=${MULTISTREAM_CACHE-${XDG_CACHE_HOME:-${HOME:-~}/.cache}/multistream}"
)

die() {
  echo "multistream: $*" >&2
  exit 1
}

find_java() {
  [[ $root != *:* ]] || die "Java cannot run from $root, which has a colon in it. Move the folder."
  if [[ -n ${JAVA_HOME:-} ]]; then
    java=$JAVA_HOME/bin/java
    [[ -x $java ]] || die "JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it at a JDK, or unset it."
  else
    java=$(type -P java) ||
      die "Java is not installed. Install a JDK, version 17 or later (Debian: apt install default-jdk-headless)."
  fi

  # In the C locale Java cannot open files whose names are not ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) [[ $OSTYPE == darwin* ]] || export LC_ALL=C.UTF-8 ;;
  esac
}

check_java() {
  local version
  version=$("$java" -version 2>&1) || die "$java does not run: $version"
  [[ $version =~ version\ \"([0-9]+) && ${BASH_REMATCH[1]} -ge 17 ]] ||
    die "$java is too old (${version%%$'\n'*}). Install Java 17 or later, or point JAVA_HOME at one."
}

# Archives, as the file $1, the classes that the short commands load. That halves their start-up. It may fail.
share_classes() {
  local work trials=0
  work=$(mktemp -d "$1.XXXXXX") || return
  trial() {
    "$java" "${jvm[@]}" "-XX:DumpLoadedClassList=$work/$((++trials)).classes" -cp "$classpath" org.multistream.cli.Launcher "$@"
  }
  trial recognize "$root/samples"
  trial recognize --lm en-us --format json "$root/samples/pink-10db.wav"
  trial endpoint "$root/samples"
  trial features --type plp+entropy --out "$work/features" "$root/samples"
  cat "$work"/*.classes | sed 's/ id: [0-9]*$//' | awk '!seen[$0]++' >"$work/list"
  "$java" "${jvm[@]}" -Xshare:dump "-XX:SharedClassListFile=$work/list" \
    "-XX:SharedArchiveFile=$work/archive" -cp "$classpath" && mv -f "$work/archive" "$1"
  rm -rf "$work"
}

# Tells whether the command recognises one WAV file of a few seconds, with nothing large to load.
is_brief() {
  [[ ${1:-} == recognize ]] || return
  shift
  while (($# > 2)); do
    case "$1 $2" in
      '--lm en-us' | '--grammar '* | '--model general' | '--format '* | '--reject '* | '--threads '*) shift 2 ;;
      *) return 1 ;;
    esac
  done
  [[ $# == 1 && $1 == *.wav && -f $1 && -r $1 ]] && (($(wc -c <"$1") < 160000))
}

# Takes the archive of classes, which need not exist, and the command's arguments.
launch() {
  [[ -s $1 ]] && jvm+=("-XX:SharedArchiveFile=$1")
  shift
  case ${1:-} in
    train | experiment)
      # Experts train side by side, which beats threads inside BLAS. A forced core type is usually
      # meant for an older OpenBLAS, and would hold ours to slower kernels.
      if [[ -z ${MULTISTREAM_KEEP_BLAS:-}${CI:-} ]]; then
        unset OPENBLAS_CORETYPE OPENBLAS_L2_SIZE
        export OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=1
      fi
      ;;
    *)
      # A small heap that grows on demand keeps the resident size down. With less inlining the
      # optimising compiler is done in half the time, and large pages suit the networks' weights.
      jvm+=(-Xms160m -Xmn48m -XX:MinHeapFreeRatio=15 -XX:InlineSmallCode=800 -XX:FreqInlineSize=100)
      # Nor is it to spend its time on what runs only at start-up.
      jvm+=(-XX:Tier4InvocationThreshold=20000 -XX:Tier4MinInvocationThreshold=2400)
      jvm+=(-XX:Tier4CompileThreshold=60000 -XX:Tier4BackEdgeThreshold=160000)
      # Reflection is not worth generating code for, and no jar has to be opened in search of an XML parser.
      jvm+=(-Dsun.reflect.inflationThreshold=1000000)
      jvm+=(-Djavax.xml.parsers.SAXParserFactory=com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl)
      # The networks' kernel makes its own arrays, and its tests run with these checks, which cost a quarter of its time.
      jvm+=(-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0)
      [[ $OSTYPE != linux* ]] || jvm+=(-XX:+UseTransparentHugePages)
      ;;
  esac
  # Such a job is over before the Vector API or the optimising compiler could repay their cost.
  if is_brief "$@"; then
    jvm=("${jvm[@]:2}" -XX:TieredStopAtLevel=1 -XX:CICompilerCount=1)
    jvm+=(-XX:C1MaxInlineSize=12 -XX:Tier3BackEdgeThreshold=4000)
  fi
  # Of all features, only the probability of speech comes from a network.
  [[ ${1:-} != features || $* == *speech* ]] || jvm=("${jvm[@]:2}")
  read -ra extra <<<"${JAVA_OPTS:-}"

  # The JVM always announces the Vector API on standard error. So its own messages pass through a
  # filter, and Launcher writes the command's to descriptor 3, which is the real standard error.
  [[ -t 2 && ${TERM:-dumb} != dumb ]] && terminal=true || terminal=false
  exec 3>&2
  exec "$java" "${jvm[@]}" ${extra[@]+"${extra[@]}"} -Dmultistream.stderr=3 -Dmultistream.terminal=$terminal \
    -cp "$classpath${MULTISTREAM_CLASSPATH:+:$MULTISTREAM_CLASSPATH}" org.multistream.cli.Launcher "$@" \
    2> >(exec grep --line-buffered -v '^WARNING: Using incubator modules' >&3)
}
