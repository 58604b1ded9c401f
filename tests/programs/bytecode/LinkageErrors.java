/** Classes that do not fit together, each beside a twin that does, and how calls select. */
public class LinkageErrors {
    private static final String LOADING = """
            == superclass is missing
            class T extends {{B|A}} class A
            == interface is missing
            class T implements {{J|I}} interface I
            == class is its own superclass
            class T {{extends T|}}
            == superclasses form a circle
            class T extends A class A extends B class B {{extends T|}}
            == interfaces form a circle
            class T implements I interface I implements J interface J {{implements I|}}
            == superclass is an interface
            class T extends A {{interface|class}} A
            == interface is a class
            class T implements A {{class|interface}} A
            == superclass is final
            class T extends A class {{final|}} A
            == superclass is not accessible
            class T extends p/A class {{|public}} p/A
            == superclass is in another loader's package
            class T extends A {{parent|}} class A
            == interface is not accessible
            class T implements p/I interface {{|public}} p/I
            == final method is overridden
            class T extends B method m ()V { return } class B extends A
            class A method {{|private}} final m ()V { return }
            == final package-private method is overridden
            class T extends {{A|p/A}} method m ()V { return }
            class public {{A|p/A}} method final m ()V { return }
            == sealed class does not permit it
            class T extends A class A attribute PermittedSubclasses { 1 class:{{B|T}} }
            == sealed interface permits nothing
            class T implements I interface I attribute PermittedSubclasses { {{0|1 class:T}} }
            == sealed class in another loader
            class public T extends A
            {{parent|}} class public A attribute PermittedSubclasses { 1 class:T }
            == sealed class permits a non-public class of another package
            class {{|public}} T extends p/A class public p/A
                attribute PermittedSubclasses { 1 class:T }
            == sealing starts with version 61
            class T extends A class A version {{61|60}} attribute PermittedSubclasses { 1 class:B }
            == superclass does not verify
            class T extends A class A method m ()V { {{pop|}} return }
            == interface does not verify
            class T implements I interface I method static public m ()V { {{pop|}} return }
            """;

    private static final String RESOLVING = """
            == missing class fails where it is used
            ()I { iconst_{{1|0}} ifeq a new Absent pop a: .frame - - iconst_1 ireturn }
            == missing element class
            ()I { iconst_1 anewarray [L{{Absent|T}}; arraylength ireturn }
            == null needs no class in a cast
            ()I { {{ldc string:s|aconst_null}} dup checkcast Absent pop instanceof Absent ireturn }
            == class is not accessible
            ()V { ldc class:p/A return } class {{|public}} p/A
            == array's element is not accessible
            ()V { ldc class:[[Lp/A; return } class {{|public}} p/A
            == new of an abstract class
            ()V { new A return } class {{abstract|}} A
            == new of an interface
            ()V { new A return } {{interface|class}} A
            == field is missing
            ()I { getstatic A.x:I ireturn } class A field static x {{S|I}}
            == instance field read as static
            ()I { getstatic A.x:I ireturn } class A field {{|static}} x I
            == static field read from an instance
            ()I { new A dup invokespecial A.<init>:()V getfield A.x:I ireturn }
            class A constructor field {{static|}} x I
            == private field
            ()I { getstatic A.x:I ireturn } class A field static {{private|}} x I
            == package-private field
            ()I { getstatic p/A.x:I ireturn } class public p/A field static {{|public}} x I
            == protected field outside a subclass
            class public T {{|extends p/A}}
                method public static run ()I { getstatic p/A.x:I ireturn }
            class public p/A field protected static x I
            == final field of another class
            ()V { iconst_1 putstatic A.x:I return } class A field static {{final|}} x I
            == final static field outside the initialiser
            ()V { iconst_1 putstatic T.x:I return } field static final x I version {{53|52}}
            == final field outside a constructor
            ()V { new T dup invokespecial T.<init>:()V iconst_1 putfield T.x:I return }
            constructor field final x I version {{53|52}}
            == method is missing
            ()V { invokestatic A.m:()V return } class A method static {{n|m}} ()V { return }
            == constructor is not inherited
            ()V { new B invokespecial B.<init>:()V return }
            class A constructor class B extends A {{|constructor}}
            == instance method called as static
            ()V { invokestatic A.m:()V return } class A method {{|static}} m ()V { return }
            == static method called as virtual
            ()V { new A dup invokespecial A.<init>:()V invokevirtual A.m:()V return }
            class A constructor method {{static|}} m ()V { return }
            == static method called as special
            ()V { new T dup invokespecial T.<init>:()V invokespecial T.m:()V return }
            constructor method {{static|}} m ()V { return }
            == interface named as a class
            ()V { invokestatic {{|imethod:}}I.m:()V return }
            interface I method public static m ()V { return }
            == class named as an interface
            ()V { invokestatic {{imethod:|}}A.m:()V return } class A method static m ()V { return }
            == interface's static method is not inherited
            ()V { invokestatic {{A|imethod:I}}.m:()V return } class A implements I
            interface I method public static m ()V { return }
            == private method
            ()V { invokestatic A.m:()V return } class A method static {{private|}} m ()V { return }
            == protected method through a sibling
            class public T extends p/A method public static run ()V {
                aconst_null invokevirtual {{B|T}}.m:()V return }
            class public p/A method protected m ()V { return } class public B extends p/A
            == private constructor
            ()V { new A invokespecial A.<init>:()V return }
            class A method {{private|}} <init> ()V {
                aload_0 invokespecial java/lang/Object.<init>:()V return }
            == private method of the superclass
            class public T extends A constructor method public static run ()V {
                new T dup invokespecial T.<init>:()V invokespecial A.m:()V return }
            class A constructor method {{private|}} m ()V { return }
            == package-private method of another loader's package
            ()V { invokestatic A.m:()V return }
            {{parent|}} class public A method static m ()V { return }
            == private field of the library
            ()V { iconst_0 invokestatic java/lang/Integer.valueOf:(I)Ljava/lang/Integer;
                {{getfield java/lang/Integer.value:I|}} return }
            == nest host in another package
            class public T attribute NestMembers { 1 class:{{p/A|A}} }
            method public static run ()I { getstatic {{p/A|A}}.x:I ireturn }
            class public {{p/A|A}} attribute NestHost { class:T } field static private x I
            == nest host must agree
            class public T attribute NestMembers { 1 class:{{B|A}} }
            method public static run ()I { getstatic A.x:I ireturn }
            class A attribute NestHost { class:T } field static private x I
            == nest host is missing
            class public T attribute NestHost { class:H }
            method public static run ()I { getstatic A.x:I ireturn }
            class A attribute NestHost { class:H } field static private x I
            class {{G|H}} attribute NestMembers { 2 class:A class:T }
            == native method without code
            ()V { invokestatic T.m:()V return } method static {{native m ()V|m ()V { return } }}
            == failure is the same the second time
            ()I { .catch java/lang/NoSuchFieldError a b b
                a: invokestatic T.m:()I ireturn
                b: .frame - java/lang/Error invokestatic T.m:()I ireturn }
            method static m ()I { getstatic T.{{y|x}}:I ireturn } field static x I
            == linkage comes before a null receiver
            ()V { aconst_null invokevirtual T.{{n|m}}:()V return } method m ()V { return }
            == linkage comes before a negative size
            ()V { iconst_m1 anewarray {{Absent|T}} return }
            == initialiser throws
            ()I { getstatic A.x:I ireturn }
            class A field static x I method static <clinit> ()V { {{aconst_null athrow|return}} }
            == field of an interface comes before the superclass's
            ()I { getstatic B.x:I ireturn } class B extends A implements I
            class A field static x I attribute ConstantValue { int:1 }
            interface I field public static final x I attribute ConstantValue { int:2 }
            """;

    /** In these, CALL_I calls m on a new C through the interface I, and CALL_A through a class. */
    private static final String SELECTING = """
            == receiver lacks the interface
            CALL_I class C {{|implements I}} constructor method public M1
            interface I method public abstract m ()I
            == receiver lacks the interface of a default method
            CALL_I class C {{|implements I}} constructor interface I method public M1
            == receiver lacks the interface of a private method
            ()I { new C dup invokespecial C.<init>:()V invokestatic imethod:I.call:(LI;)I ireturn }
            class C {{|implements I}} constructor interface I method private M1
            method public static call (LI;)I { aload_0 invokeinterface I.m:()I 1 ireturn }
            == second receiver lacks the interface
            ()I { new B dup invokespecial B.<init>:()V invokestatic T.call:(LI;)I
                new C dup invokespecial C.<init>:()V invokestatic T.call:(LI;)I ireturn }
            method static call (LI;)I { aload_0 invokeinterface I.m:()I 1 ireturn }
            class B implements I constructor class C {{|implements I}} constructor
            interface I method public M1
            == second receiver of a private method lacks the interface
            ()I { new B dup invokespecial B.<init>:()V invokestatic imethod:I.call:(LI;)I
                new C dup invokespecial C.<init>:()V invokestatic imethod:I.call:(LI;)I ireturn }
            class B implements I constructor class C {{|implements I}} constructor
            interface I method private M1
            method public static call (LI;)I { aload_0 invokeinterface I.m:()I 1 ireturn }
            == interface method is not implemented
            CALL_I class C implements I constructor {{|method public M1}}
            interface I method public abstract m ()I
            == interface method is implemented package-private
            CALL_I class C implements I constructor method {{|public}} M1
            interface I method public abstract m ()I
            == interface method is implemented static
            CALL_I class C implements I constructor method public {{static|}} M1
            interface I method public abstract m ()I
            == private method does not hide a default
            CALL_I class C implements I constructor method private M1 interface I method public M2
            == abstract method is not implemented
            CALL_A class C extends p/A constructor {{|method public M1}}
            class public abstract p/A constructor method public abstract m ()I
            == method is made abstract again
            CALL_A class C extends B constructor
            class abstract B extends p/A constructor {{method public abstract m ()I|}}
            class public p/A constructor method public M1
            == class inherits an interface's abstract method
            CALL_A class C extends p/A constructor {{|method public M1}}
            class public abstract p/A implements I constructor
            interface public I method public abstract m ()I
            == defaults conflict in an interface call
            CALL_I class C implements I implements J constructor
            interface I method public M1 interface J {{|implements I}} method public M2
            == defaults conflict for a call's second receiver
            ()I { new B dup invokespecial B.<init>:()V invokestatic T.call:(LI;)I
                new C dup invokespecial C.<init>:()V invokestatic T.call:(LI;)I ireturn }
            method static call (LI;)I { aload_0 invokeinterface I.m:()I 1 ireturn }
            class B implements I constructor class C extends B implements J constructor
            interface I method public M1 interface J {{|implements I}} method public M2
            == defaults conflict in a super call
            class public T implements K constructor method public static run ()I {
                new T dup invokespecial T.<init>:()V invokespecial imethod:K.m:()I ireturn }
            interface K implements I implements J
            interface I method public M1 interface J {{|implements I}} method public M2
            == defaults conflict in a virtual call
            CALL_A class C extends p/A implements J constructor
                class public p/A implements I constructor
            interface public I method public M1 interface J {{|implements I}} method public M2
            == default beside an abstract method
            CALL_I class C implements I implements J constructor
            interface I method public abstract m ()I interface J method public M2
            == default is made abstract again
            CALL_I class C implements J constructor
            interface I method public M1 interface J implements I {{method public abstract m ()I|}}
            == class method beats a default
            CALL_I class C extends B implements I constructor
            class B constructor method public M1 interface I method public M2
            == private method does not override
            CALL_A class C extends p/A constructor method private M2
            class public p/A constructor method public M1
            == static method does not override
            CALL_A class C extends p/A constructor method public static M2
            class public p/A constructor method public M1
            == package-private method overrides a public one
            CALL_A class C extends p/A constructor method M2
            class public p/A constructor method public M1
            == package-private method is not overridden from another package
            VIA_A class C extends p/A constructor method public M2 HIDDEN_A
            == package-private method is overridden from its package, past another
            VIA_A class C extends p/D constructor class public p/D extends B constructor method M3
            class public B extends p/A constructor method public M2 HIDDEN_A
            == package-private method is overridden through one that widens it
            VIA_A class C extends p/B constructor method public M3
            class public p/B extends p/A constructor method public M2 HIDDEN_A
            == package-private method is not overridden through one that does not widen it
            VIA_A class C extends p/B constructor method public M3
            class public p/B extends p/A constructor method M2 HIDDEN_A
            == package-private method is not overridden from another loader
            VIA_A class C extends p/B constructor
            class public p/B extends p/A constructor method public M2 parent HIDDEN_A
            == super call starts at the direct superclass
            class public T extends B constructor
            method public static run ()I {
                new T dup invokespecial T.<init>:()V invokespecial A.m:()I ireturn }
            class B extends A constructor method M2 class A constructor method M1
            == super call of an abstract method
            class public T extends A constructor
            method public static run ()I {
                new T dup invokespecial T.<init>:()V invokespecial A.m:()I ireturn }
            class abstract A constructor method {{abstract m ()I|M1}}
            == super call of an inherited default
            class public T implements J constructor method public M3 method public static run ()I {
                new T dup invokespecial T.<init>:()V invokespecial imethod:J.m:()I ireturn }
            interface J implements I interface I method public M1
            == Object's public methods through an interface
            ()Z { new C dup invokespecial C.<init>:()V dup
                invokeinterface I.equals:(Ljava/lang/Object;)Z 2 ireturn }
            class C implements I constructor interface I
            == Object's protected methods through an interface
            ()V { new C dup invokespecial C.<init>:()V invokeinterface I.{{finalize|m}}:()V 1
                return }
            class C implements I constructor interface I method public m ()V { return }
            """;

    /** Each has two classes named X, of which the child's must never pass for the parent's. */
    private static final String LOADER_CONSTRAINTS = """
            == argument
            ()V { new X dup invokespecial X.<init>:()V invokestatic A.m:(LX;)V return }
            parent class public A method public static m (LX;)V { ldc class:X return }
            parent class public X constructor {{class public X constructor|}}
            == result
            ()I { invokestatic A.m:()LX; getfield X.x:I ireturn }
            parent class public A method public static m ()LX; {
                new X dup invokespecial X.<init>:()V areturn }
            parent class public X constructor field public x I {{class public X field public x I|}}
            == field of array type
            ()V { ldc class:X invokestatic A.load:()V getstatic A.x:[LX; return }
            parent class public A field public static x [LX;
            method public static load ()V { ldc class:X return } parent
                class public X {{class public X|}}
            == overriding method
            class public T extends A method public m (LX;)V { return }
            method public static run ()V { ldc class:X invokestatic A.load:()V return }
            parent class public A method public m (LX;)V { return }
            method public static load ()V { ldc class:X return } parent
                class public X {{class public X|}}
            == interface method
            class public T implements I constructor method public m (LX;)V { return }
            method public static run ()V { ldc class:X new T dup invokespecial T.<init>:()V
                invokestatic imethod:I.call:(LI;)V return }
            parent interface public I method public abstract m (LX;)V
            method public static call (LI;)V {
                ldc class:X aload_0 aconst_null invokeinterface I.m:(LX;)V 2 return }
            parent class public X {{class public X|}}
            == class that is loaded only after the constraint
            ()V { aconst_null invokestatic A.m:(LX;)V ldc class:X return }
            parent class public A method public static m (LX;)V { ldc class:X return }
            parent class public X {{class public X|}}
            == field that is written
            ()V { invokestatic A.load:()V new X dup invokespecial X.<init>:()V
                putstatic A.x:LX; return }
            parent class public A field public static x LX;
            method public static load ()V { ldc class:X return }
            parent class public X constructor {{class public X constructor|}}
            == inherited method that implements an interface's
            class public T extends A implements I constructor method public static run ()V {
                new T dup invokespecial T.<init>:()V new X dup invokespecial X.<init>:()V
                invokeinterface I.m:(LX;)V 2 return }
            interface I method public abstract m (LX;)V
            parent class public A constructor method public m (LX;)V { ldc class:X return }
            parent class public X constructor {{class public X constructor|}}
            == superclass of the same name
            class public T extends A method static m (LT;)LX; { aload_0 areturn }
            parent class public A extends X parent class public X {{class public X|}}
            """;

    private static String expand(String cases) {
        String create = "()I { new C dup invokespecial C.<init>:()V ";
        return cases.replace("CALL_I", create + "invokeinterface I.m:()I 1 ireturn }")
                .replace("CALL_A", create + "invokevirtual p/A.m:()I ireturn }")
                .replace("VIA_A", create + "invokevirtual p/A.call:()I ireturn }")
                .replace("HIDDEN_A", "class public p/A constructor method M1 "
                        + "method public call ()I { aload_0 invokevirtual p/A.m:()I ireturn }")
                .replace("M1", "m ()I { iconst_1 ireturn } ")
                .replace("M2", "m ()I { iconst_2 ireturn } ")
                .replace("M3", "m ()I { iconst_3 ireturn } ");
    }

    public static void main(String[] args) {
        String opening = "class public T method public static run";
        Scenario.runAll(opening, LOADING + RESOLVING + expand(SELECTING) + LOADER_CONSTRAINTS, 61);
    }
}
