/** One class file for each format check, beside a twin that differs only in passing it. */
public class MalformedFiles {
    private static final String HEADER = """
            == magic number
            {{magic 7|}}
            == version too old
            version {{44|45}}
            == version too new
            version {{66|61}}
            == minor version
            version {{56|55}} minor 1
            == preview features
            version 60 minor {{65535|0}}
            == bytes after the end
            {{trailing { b:0 }|}}
            == no superclass
            {{extends #0|}}
            == superclass is a string
            extends {{string|class}}:java/lang/Object
            == superclass is an array
            {{extends [I|}}
            == interface with a superclass
            interface T {{extends java/lang/Number|}}
            == interface is an array
            {{implements [I|}}
            == interface twice
            implements java/lang/Cloneable {{implements java/lang/Cloneable|}}
            == abstract final class
            class abstract {{final|}} T
            == interface that is not abstract
            class 0x200 T version {{50|49}}
            == interface with ACC_SUPER
            interface 0x20 T version {{49|48}}
            == annotation that is no interface
            class 0x2000 T version {{49|48}}
            == module
            class 0x8000 T version {{53|52}}
            """;

    private static final String POOL = """
            == unknown tag
            constant { b:{{2|3}} i:0 }
            == module constant
            constant { b:{{19|8}} utf8:m }
            == NUL in text
            constant { b:1 1 b:{{0|1}} }
            == four-byte UTF-8
            constant { b:1 4 {{b:0xf0 b:0x9f|b:0x41 b:0xe2}} b:0x98 b:0x80 }
            == cut UTF-8 sequence
            constant { b:1 2 b:{{0xe2|0xc2}} b:0x82 }
            == overlong UTF-8
            version {{48|47}} constant { b:1 2 b:0xc1 b:0x81 }
            == index beyond the pool
            constant { b:8 {{999|utf8:x}} }
            == index 0
            constant { b:7 {{0|utf8:x}} }
            == index of a long's second entry
            constant { b:{{5 i:0 i:0|1 1 b:65}} } constant { b:8 {{2|1}} }
            == member without a name and type
            constant { b:9 class:T {{class:T|nat:x:I}} }
            == field with a method's descriptor
            constant { b:{{9|10}} class:T nat:x:()V }
            == method with a field's descriptor
            constant { b:{{11|9}} class:T nat:x:I }
            == reference to <clinit>
            constant { b:10 class:T nat:{{<clinit>|<init>}}:()V }
            == reference to a constructor with a result
            constant { b:10 class:T nat:<init>:(){{I|V}} }
            == class name with a dot
            constant { b:7 utf8:a{{.|/}}b }
            == class name with an empty part
            constant { b:7 utf8:a{{//|/}}b }
            == empty class name
            constant { b:7 utf8:{{|a}} }
            == old class name that is no identifier
            version {{48|49}} constant { b:7 utf8:a-b }
            == array of void
            constant { b:7 utf8:[{{V|Z}} }
            == method type before version 51
            version {{50|51}} constant { b:16 utf8:()V }
            == method type that is none
            constant { b:16 utf8:{{|()}}I }
            == method handle of unknown kind
            constant { b:15 b:{{10|6}} method:T.m:()V }
            == field handle for a method
            constant { b:15 b:{{1|5}} method:T.m:()V }
            == static handle for an interface method
            version {{51|52}} constant { b:15 b:6 imethod:T.m:()V }
            == virtual handle for a constructor
            constant { b:15 b:{{5|8}} method:T.<init>:()V }
            == constructor handle for a method
            constant { b:15 b:{{8|7}} method:T.m:()V }
            == dynamic constant before version 55
            version {{54|55}} constant { b:17 0 nat:x:I }
            attribute BootstrapMethods { 1 handle:6:method:T.m:()V 0 }
            == call site without bootstrap methods
            constant { b:18 0 nat:x:()V }
            attribute {{Other|BootstrapMethods}} { 1 handle:6:method:T.m:()V 0 }
            == call site with a bootstrap out of range
            constant { b:18 {{1|0}} nat:x:()V }
            attribute BootstrapMethods { 1 handle:6:method:T.m:()V 0 }
            """;

    private static final String MEMBERS = """
            == field name
            field a{{;|-}}b I
            == field name is a class
            field {{class|utf8}}:x I
            == field descriptor without an end
            field x Ljava/lang/Object{{|;}}
            == field descriptor with more
            field x I{{I|}}
            == field descriptor without a name
            field x L{{|a}};
            == field twice
            field x I field x {{I|J}}
            == public private field
            field public {{private|}} x I
            == final volatile field
            field final {{volatile|}} x I
            == instance field in an interface
            interface T field public final {{|static}} x I
            == method name
            method native {{<m>|m}} ()V
            == void argument
            method native m ({{V|I}})V
            == no result
            method native m (){{|V}}
            == method twice
            method native m ()V method native m (){{V|I}}
            == protected private method
            method native protected {{private|}} m ()V
            == abstract static method
            method abstract {{static|}} m ()V
            == abstract synchronized method
            version {{49|48}} method abstract synchronized m ()V
            == abstract strict method
            version {{60|61}} method abstract strict m ()V
            == default method before version 52
            interface T version {{51|52}} method public m ()V { return }
            == package-private interface method
            interface T method {{|private}} m ()V { return }
            == final interface method
            interface T method public {{final|}} m ()V { return }
            == constructor in an interface
            {{interface|class}} T constructor
            == static constructor
            method {{static|}} <init> ()V { aconst_null athrow }
            == constructor with a result
            method <init> (){{I|V}} { aconst_null athrow }
            == initialiser that is not static
            version {{51|50}} method <clinit> ()V { return }
            == initialiser with arguments
            version {{51|50}} method static <clinit> (I)V { aconst_null athrow }
            == no code
            method {{|native}} m ()V
            == native code
            method {{native|}} m ()V { return }
            == code twice
            method m ()V { return } {{{ return }|}}
            == empty code
            method m ()V { {{|return}} }
            == arguments beyond max_locals
            method m (J)V { .locals {{2|3}} return }
            == empty handler range
            method m ()V { .catch #0 a {{a|b}} b a: return b: .frame - java/lang/Throwable athrow }
            == handler range beyond the code
            method m ()V { .catch #0 a {{@3|@2}} b
                a: return b: .frame - java/lang/Throwable athrow }
            == handler beyond the code
            method m ()V { .catch #0 a b {{@2|b}} a: return b: .frame - java/lang/Throwable athrow }
            == catch type is a string
            version 49 method m ()V { .catch {{string|class}}:java/lang/Error a b b
                a: return b: athrow }
            """;

    private static final String ATTRIBUTES = """
            == constant of the wrong type
            field static x J attribute ConstantValue { {{int|long}}:1 }
            == constant for an object
            field static x Ljava/lang/{{Object|String}}; attribute ConstantValue { string:s }
            == constant is checked on static fields only
            field {{static|}} x I attribute ConstantValue { 999 }
            == constant twice
            field static x I attribute ConstantValue { int:1 }
                attribute {{ConstantValue|X}} { int:1 }
            == source file too long
            attribute SourceFile { utf8:T {{0|}} }
            == source file too short
            attribute SourceFile { {{b:0|utf8:T}} }
            == signature is checked from version 49
            version {{49|48}} attribute Signature { class:T }
            == deprecated with a body
            attribute Deprecated { {{0|}} }
            == annotations twice
            attribute RuntimeVisibleAnnotations { 0 }
                attribute Runtime{{V|Inv}}isibleAnnotations { 0 }
            == thrown class is a string
            method native m ()V attribute Exceptions { 1 {{string|class}}:E }
            == thrown classes miscounted
            method native m ()V attribute Exceptions { {{2|1}} class:E }
            == parameters miscounted
            method native m (I)V attribute MethodParameters { b:{{2|1}} 0 0 }
            == line beyond the code
            method m ()V { return .attribute LineNumberTable { 1 {{1|0}} 7 } }
            == lines miscounted
            method m ()V { return .attribute LineNumberTable { {{0|1}} 0 7 } }
            == variable beyond the code
            method m ()V { return .attribute LocalVariableTable { 1 0 {{2|1}} utf8:x utf8:I 0 } }
            == variable beyond max_locals
            method m ()V { return .attribute LocalVariableTable { 1 0 1 utf8:x utf8:{{J|I}} 19 } }
            == stack maps twice
            method m ()V { return .attribute StackMapTable { 0 }
                .attribute {{StackMapTable|X}} { 0 } }
            == inner class is missing
            attribute InnerClasses { 1 {{0|class:A}} 0 0 0 }
            == inner class is its own outer
            attribute InnerClasses { 1 class:A class:{{A|T}} utf8:A 0 }
            == inner class with illegal flags
            attribute InnerClasses { 1 class:A class:T utf8:A {{0x410|0x400}} }
            == inner class twice
            attribute InnerClasses { 2 class:A 0 0 0 class:{{A|B}} 0 0 0 }
            == enclosing method without a class
            attribute EnclosingMethod { {{0|class:A}} 0 }
            == enclosing method is a method
            attribute EnclosingMethod { class:A {{method:A.|nat:}}m:()V }
            == nest host is checked from version 55
            version {{55|54}} attribute NestHost { utf8:A }
            == nest member is a string
            attribute NestMembers { 1 {{string|class}}:A }
            == nest host and members
            attribute NestHost { class:A } {{attribute NestMembers { 0 }|}}
            == sealed final class
            class {{final|}} T attribute PermittedSubclasses { 1 class:A }
            == permitted subclass out of range
            attribute PermittedSubclasses { 1 {{999|class:A}} }
            == record component's descriptor
            attribute Record { 1 utf8:x utf8:{{V|I}} 0 }
            == record component's signature
            attribute Record { 1 utf8:x utf8:I 1 utf8:Signature i:2 {{999|utf8:I}} }
            == record component's attribute is cut
            attribute Record { 1 utf8:x utf8:I 1 utf8:X i:{{3|2}} 0 }
            == bootstrap is no handle
            attribute BootstrapMethods { 1 {{|handle:6:}}method:T.m:()V 0 }
            == bootstrap argument cannot be loaded
            attribute BootstrapMethods { 1 handle:6:method:T.m:()V 1 {{utf8|string}}:x }
            """;

    private static String limits() {
        return "== 256 dimensions\n field x {{[|}}" + "[".repeat(255) + "I\n"
                + "== 256 argument slots\n method native {{|static}} m (I"
                + "J".repeat(127) + ")V\n"
                + "== 65536 bytes of code\n method m ()V { {{nop|}} .bytes { "
                + "i:0 ".repeat(16383) + "0 } return }\n";
    }

    public static void main(String[] args) {
        Scenario.runAll("class T", HEADER + POOL + MEMBERS + ATTRIBUTES + limits(), 61);
    }
}
