#!/usr/bin/env bash
# takt-check on complete and incomplete programs, and on input that it cannot read.
. "$(dirname "$0")/support/harness.sh"

cat >App.java <<'END'
import java.util.function.Supplier;

class Complete {
    record Point(int x) {}

    public static void main(String[] args) {
        Supplier<String> name = "point"::trim;
        System.out.println(name.get() + new Point(args.clone().length));
    }
}

class App extends java.awt.Point {
    Object paint() {
        try {
            return new java.awt.Color[x][];
        } catch (java.lang.invoke.WrongMethodTypeException e) {
            Supplier<?> reference = App.class::getModule;
            return String.class.getModule();
        }
    }
}

class User {
    long use(Part part) {
        return part.gone + part.kept + part.größe(new int[0][], "") + new Part(1).hashCode();
    }
}

class Base {
    int kept;

    Base(int size) {}
}

class Part extends Base {
    int gone;

    Part(int size) {
        super(size);
    }

    long größe(int[][] cells, String name) {
        return 0;
    }
}
END
echo 'class Part extends Base { long gone; Part() { super(0); } }' >Part.java
javac=("$("$root/tools/setup/find-jdk.sh")/bin/javac" -J-XX:TieredStopAtLevel=1 -encoding UTF-8)
"${javac[@]}" -d all App.java && "${javac[@]}" -cp all -d changed Part.java || exit
mkdir complete app user empty
mv all/Complete*.class complete
mv all/App.class app
mv all/User.class user
(cd app && zip -q ../app.jar App.class)

# reports STATUS TEXT ARGUMENT...
reports() {
    capture "$build/takt-check" "${@:3}"
    check "reports $2" test "$status:$out:$err" = "$1:$2:"
}

# gives_up PATTERN ARGUMENT...
gives_up() {
    capture "$build/takt-check" "${@:2}"
    check "gives up with $1" matches "$status:$err" "^2:takt-check: .*$1"
    check "claims no total" test "${out/classes checked/}" = "$out"
}

reports 0 'classes checked: 2, missing: 0' complete
ln -s . complete/loop
reports 0 'classes checked: 2, missing: 0' complete

for subject in app app.jar; do
    reports 1 'class java.awt.Color
    used by App.paint
class java.awt.Point
    used by App
    used by App.<init>
    used by App.paint
class java.lang.invoke.WrongMethodTypeException
    used by App.paint
method java.lang.Class.getModule(): java.lang.Module
    used by App.paint
classes checked: 1, missing: 4' $subject
done

reports 1 $'class Part\n    used by User.use\nclasses checked: 1, missing: 1' user
reports 0 'classes checked: 1, missing: 0' -cp all user
reports 0 'classes checked: 3, missing: 0' user all
reports 1 'field Part.gone: int
    used by User.use
method Part.<init>(int): void
    used by User.use
method Part.größe(int[][], java.lang.String): long
    used by User.use
classes checked: 1, missing: 3' user --class-path changed:all

mkdir odd
cp complete/*.class odd
LC_ALL=C sed -i 's/makeConcatWithConstants/makeConcatWith\x1bonstants/' odd/Complete.class
reports 1 'bootstrap java.lang.invoke.StringConcatFactory.makeConcatWith\u001bonstants
    used by Complete.main
classes checked: 2, missing: 1' odd

# A multi-release jar counts as Java 17 sees it.
mkdir -p releases/META-INF/versions/{11,21}
echo 'Multi-Release: true' >releases/META-INF/MANIFEST.MF
cp user/User.class releases/Base.class
cp all/Base.class releases/META-INF/versions/11
cp app/App.class releases/META-INF/versions/21
(cd releases && zip -qr ../releases.jar .)
reports 0 'classes checked: 1, missing: 0' releases.jar

mkdir cut
head -c 100 app/App.class >cut/App.class
head -c 100 app.jar >cut.jar
gives_up 'nothing to check'
gives_up 'unknown option --all' --all app
gives_up 'a class path must follow -cp' app -cp
gives_up 'absent.jar' absent.jar
gives_up 'cut.jar' cut.jar
gives_up 'cut.jar' -cp cut.jar app
gives_up 'empty holds no class files' empty
gives_up 'truncated' cut user
check "still reports the rest" matches "$out" 'class Part'
