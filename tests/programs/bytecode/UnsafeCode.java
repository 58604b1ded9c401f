/** One method for each rule of the verifier, beside a twin that differs only in keeping it. */
public class UnsafeCode {
    private static final String OPERANDS = """
            == unknown opcode
            ()V { .bytes { b:{{203|0}} } return }
            == instruction cut short
            ()V { return .frame - - {{.bytes { b:17 b:0 }|return}} }
            == wide before an add
            (I)V { .bytes { b:196 b:{{96|21}} 0 } return }
            == running off the end
            ()V { nop {{|return}} }
            == branch off the end
            ()V { goto {{@4|@3}} .frame - - return }
            == branch before the start
            ()V { .frame - - goto {{@-1|@0}} }
            == branch into an instruction
            ()V { sipush 177 pop goto {{@2|a}} a: .frame - - return }
            == wide branch far off the end
            ()V { .bytes { b:200 i:{{0x7fffffff|5}} } .frame - - return }
            == wide branch that wraps to the start
            ()V { .frame - - .bytes { b:200 i:{{65536|0}} } }
            == branch between wide and its instruction
            (I)V { goto {{@4|@3}} .frame int - .bytes { b:196 b:21 0 } return }
            == conditional branch at the end
            (I)V { a: .frame int - iload_0 ifeq a {{|return}} }
            == switch's default off the end
            (I)V { iload_0 lookupswitch {{@99|a}} { } a: .frame - - return }
            == switch with a negative count
            ()V { .frame - - nop nop iconst_0 .bytes { b:171 i:-3 i:{{-1|0}} }
                .frame - - return }
            == table whose length overflows
            ()V { .frame - - nop nop iconst_0
                .bytes { b:170 i:-3 i:{{-2147483648|2147483647}} i:2147483647 i:-3 } }
            == handler's range starts inside an instruction
            ()V { .catch #0 {{@1|a}} b b a: sipush 0 return
                b: .frame - java/lang/Throwable athrow }
            == handler without room for its exception
            ()V { .stack {{0|1}} .catch #0 a b b a: return b: .frame - java/lang/Throwable return }
            == wide local beyond max_locals
            ()V { iconst_0 .bytes { b:196 b:54 {{65535|19}} } return }
            == switch into an instruction
            (I)V { iload_0 tableswitch 0 a { {{@2|a}} } a: .frame - - return }
            == switch keys out of order
            (I)V { iload_0 lookupswitch a { 2 a {{2|3}} a } a: .frame - - return }
            == table with no cases
            (I)V { iload_0 tableswitch 0 a { {{|a}} } a: .frame - - return }
            == local beyond max_locals
            ()V { iconst_0 istore {{20|19}} return }
            == long beyond max_locals
            ()V { lconst_0 lstore {{19|18}} return }
            == bad operand in unreachable code
            ()V { return .frame - - getstatic {{string:x|T.x:I}} return }
            == ldc of a long
            ()V { {{ldc_w|ldc2_w}} long:1 return }
            == ldc2 of an int
            ()V { {{ldc2_w|ldc_w}} int:1 return }
            == ldc of text
            ()V { ldc {{utf8|string}}:x return }
            == ldc beyond the pool
            ()V { ldc_w {{#999|1}} return }
            == invokevirtual of an interface method
            ()V { aconst_null invokevirtual {{imethod|method}}:T.m:()V return }
            == invokeinterface of a class method
            ()V { aconst_null invokeinterface {{method|imethod}}:T.m:()V 1 return }
            == invokeinterface miscounts
            ()V { aconst_null lconst_0 invokeinterface T.m:(J)V {{2|3}} return }
            == invokeinterface's last byte
            ()V { aconst_null .bytes { b:185 imethod:T.m:()V b:1 b:{{1|0}} } return }
            == invokestatic of a constructor
            ()V { invokestatic T.{{<init>|m}}:()V return }
            == new of an array
            ()V { new {{[I|T}} return }
            == newarray of an unknown type
            ()V { iconst_0 newarray {{void|int}} return }
            == more dimensions made than there are
            ()V { iconst_0 iconst_0 multianewarray {{|[}}[I 2 return }
            == no dimensions made
            ()V { iconst_0 multianewarray [I {{0|1}} return }
            == handler inside an instruction
            ()V { .catch #0 a b {{@1|b}} a: sipush 0 return b: .frame - java/lang/Throwable athrow }
            == catching a string
            ()V { .catch java/lang/{{String|Error}} a b b
                a: return b: .frame - java/lang/Object return }
            """;

    private static final String TYPES = """
            == stack underflow
            ()V { {{|iconst_0}} pop return }
            == stack overflow
            ()V { .stack {{1|2}} lconst_0 return }
            == stack grows round a loop
            ()V { a: .frame - - iconst_0 {{|pop}} goto a }
            == stack overflow by a result
            ()V { .stack {{1|2}} invokestatic T.m:()J return }
            == stack overflow by dup
            ()V { .stack {{3|4}} lconst_0 dup2 return }
            == int as a reference
            ()Ljava/lang/Object; { {{iconst_1|aconst_null}} areturn }
            == reference as an int
            (LT;I)I { {{aload_0|iload_1}} ireturn }
            == float as an int
            ()I { iconst_0 {{f|i}}const_0 iadd ireturn }
            == two ints as a long
            ()J { {{iconst_0 iconst_0|lconst_0}} lreturn }
            == shift by a long
            ()J { lconst_0 {{l|i}}const_0 lshl lreturn }
            == unset local
            (I)I { iload_{{1|0}} ireturn }
            == half of a long local
            (JI)I { iload_{{1|2}} ireturn }
            == long whose second half was overwritten
            (J)J { iconst_0 istore_{{1|2}} lload_0 lreturn }
            == int under a long's second half
            (III)I { lconst_0 lstore_0 iload_{{1|2}} ireturn }
            == iinc of a reference
            (LT;I)V { iinc {{0|1}} 1 return }
            == astore of an int
            ()V { iconst_0 {{a|i}}store_0 return }
            == pop splits a long
            ()V { lconst_0 {{pop|pop2}} return }
            == pop2 splits a long
            ()V { lconst_0 iconst_0 {{pop2|pop}} return }
            == dup_x1 splits a long
            ()V { lconst_0 iconst_0 {{dup_x1|dup_x2}} return }
            == dup2_x1 splits a double
            ()V { dconst_0 lconst_0 {{dup2_x1|dup2_x2}} return }
            == dup2_x2 splits a long
            ()V { lconst_0 iconst_0 lconst_0 {{dup2_x2|dup2_x1}} return }
            == swap splits a long
            ()V { {{lconst_0|iconst_0 fconst_0}} swap return }
            == no result
            ()I { iconst_0 {{|i}}return }
            == result from a void method
            ()V { iconst_0 {{i|}}return }
            == result of the wrong class
            (Ljava/lang/{{Object|Long}};)Ljava/lang/Number; { aload_0 areturn }
            == anything passes for an interface
            (LT;)Ljava/lang/{{Thread|Runnable}}; { aload_0 areturn }
            == array of the wrong primitive
            ([{{Z|B}})[B { aload_0 areturn }
            == primitive array as an array of objects
            ([{{|[}}I)[Ljava/lang/Object; { aload_0 areturn }
            == array of a superclass
            ([Ljava/lang/{{Object|Long}};)[Ljava/lang/Number; { aload_0 areturn }
            == array as a class
            ([I)Ljava/{{lang/Number|io/Serializable}}; { aload_0 areturn }
            == iaload from floats
            ([{{F|I}})I { aload_0 iconst_0 iaload ireturn }
            == baload from chars
            ([{{C|Z}})I { aload_0 iconst_0 baload ireturn }
            == aaload from ints
            ([{{|[}}I)V { aload_0 iconst_0 aaload return }
            == aaload gives the element's type
            ([[{{J|I}})[I { aload_0 iconst_0 aaload areturn }
            == aastore of an int
            ([LT;)V { aload_0 iconst_0 {{iconst_0|aload_0}} aastore return }
            == lastore into doubles
            ([{{D|J}})V { aload_0 iconst_0 lconst_0 lastore return }
            == length of an object
            ({{|[}}Ljava/lang/Object;)I { aload_0 arraylength ireturn }
            == throwing a string
            (Ljava/lang/{{String|Error}};)V { aload_0 athrow }
            == locking an int
            ()V { {{iconst_0|aconst_null}} monitorenter return }
            == comparing an int with null
            ()V { aconst_null {{iconst_0|aconst_null}} if_acmpeq a a: .frame - - return }
            == field of another class
            (L{{java/lang/String|T}};)I { aload_0 getfield T.x:I ireturn }
            == field given the wrong type
            ()V { ldc string:s putstatic T.x:Ljava/lang/{{Long|String}}; return }
            == argument of the wrong type
            ()V { iconst_0 lconst_0 invokestatic T.m:({{JI|IJ}})V return }
            == too few arguments
            ()V { {{|iconst_0}} invokestatic T.m:(I)V return }
            == receiver of another class
            (L{{T|java/lang/String}};)I { aload_0 invokevirtual java/lang/String.length:()I
                ireturn }
            == paths meet with different depths
            (I)V { iload_0 ifeq a {{iconst_0|}} a: .frame - - return }
            == paths meet with an int and a reference on the stack
            (I)V { iconst_0 iload_0 ifeq a pop {{aconst_null|iconst_1}} a: .frame - int return }
            == local that is an int on one path only
            (I)I { iload_0 ifeq a {{fconst_0 f|iconst_0 i}}store_0 a: .frame int - iload_0 ireturn }
            == local that changes type round a loop
            (I)V { a: .frame int - iinc 0 1 {{aconst_null a|iconst_0 i}}store_0 goto a }
            == two classes meet
            (Ljava/lang/Long;Ljava/lang/{{String|Byte}};)Ljava/lang/Number; {
                aload_0 dup ifnull a pop aload_1 a: .frame - java/lang/Number areturn }
            == two arrays meet
            ([LT;[{{|[}}I)I { aload_0 dup ifnull a pop aload_1
                a: .frame - [Ljava/lang/Object; arraylength ireturn }
            == handler sees a local before it is stored
            ()I { .catch #0 {{a|b}} c c iconst_0 a: istore_0 b: iload_0 ireturn
                c: .frame int java/lang/Throwable iload_0 ireturn }
            == handler sees a local change in its range
            (I)I { .catch #0 a {{c|b}} c a: fconst_0 fstore_0 b: iconst_0 ireturn
                c: .frame int java/lang/Throwable iload_0 ireturn }
            """;

    private static final String OBJECTS = """
            == method of an uninitialised object
            ()V { new T {{|dup invokespecial T.<init>:()V}} invokevirtual T.m:()V return }
            == uninitialised object as a result
            ()Ljava/lang/Object; { new T {{|dup invokespecial T.<init>:()V}} areturn }
            == uninitialised object in a cast
            ()V { new T {{|dup invokespecial T.<init>:()V}} checkcast T return }
            == uninitialised object as an argument
            ()V { new T {{|dup invokespecial T.<init>:()V}} invokestatic T.m:(LT;)V return }
            == uninitialised object in a field
            ()V { new T {{|dup invokespecial T.<init>:()V}} putstatic T.x:LT; return }
            == uninitialised object in an array
            ([LT;)V { aload_0 iconst_0 new T {{|dup invokespecial T.<init>:()V}} aastore return }
            == uninitialised object is thrown
            ()V { new java/lang/Error {{|dup invokespecial java/lang/Error.<init>:()V}} athrow }
            == field of an uninitialised object
            ()I { new T {{|dup invokespecial T.<init>:()V}} getfield T.x:I ireturn }
            == uninitialised object is carried round a loop
            ()V { aconst_null astore_0 a: .frame T - aload_0 invokevirtual T.m:()V
                new T {{|dup invokespecial T.<init>:()V}} astore_0 goto a }
            == object that is initialised on one path only
            (I)LT; { n: new T {{|dup invokespecial T.<init>:()V}} iload_0 ifeq a
                {{dup invokespecial T.<init>:()V|}} a: .frame - T areturn }
            == constructor of null
            ()V { {{aconst_null|new T}} invokespecial T.<init>:()V return }
            == this escapes before the superclass's constructor
            class T method <init> ()V { aload_0 {{|dup invokespecial java/lang/Object.<init>:()V}}
                putstatic T.x:LT; aconst_null athrow }
            == constructor returns after the superclass's has thrown
            class T method <init> ()V { .catch #0 {{a b|b c}} c aload_0
                a: invokespecial java/lang/Object.<init>:()V b: return
                c: .frame - java/lang/Throwable return }
            == constructor of another class
            ()V { new T invokespecial {{java/lang/Object|T}}.<init>:()V return }
            == constructor run twice
            ()V { new T dup invokespecial T.<init>:()V {{invokespecial T.<init>:()V|}} return }
            == one constructor for two objects
            ()LT; { new T {{new T|dup}} invokespecial T.<init>:()V areturn }
            == object whose constructor threw
            ()V { .catch #0 a b c n: new T astore_0 aload_0 a: invokespecial T.<init>:()V b: return
                c: .frame {{new@n|-}} java/lang/Throwable {{aload_0 invokespecial
                T.<init>:()V|}} return }
            == constructor that calls none
            class T method <init> ()V { {{|aload_0 invokespecial java/lang/Object.<init>:()V}}
                return }
            == constructor that calls none on one path
            class T method <init> (I)V { {{iload_1 ifeq a|}} aload_0
                invokespecial java/lang/Object.<init>:()V a: .frame - - return }
            == constructor that skips its superclass
            class T extends java/lang/Number method <init> ()V {
                aload_0 invokespecial java/lang/{{Object|Number}}.<init>:()V return }
            == field read before the superclass's constructor
            class T field x I method <init> ()V {
                aload_0 {{getfield|iconst_0 putfield}} T.x:I aconst_null athrow }
            == inherited field set before the superclass's constructor
            class A field x I class T extends A {{|field x I}} method <init> ()V {
                aload_0 iconst_0 putfield T.x:I aconst_null athrow }
            == invokespecial of an unrelated class
            class T method m ()V { aload_0 invokespecial java/lang/{{String|Object}}.notify:()V
                return }
            == invokespecial on another object
            class T method m (Ljava/lang/Object;)V {
                aload_{{1|0}} invokespecial java/lang/Object.notify:()V return }
            == protected field of another package's object
            class public p/A field protected x I
            class T extends p/A method m (L{{p/A|T}};)I { aload_1 getfield p/A.x:I ireturn }
            == protected field of another loader's object
            {{parent|}} class public A field protected x I
            class T extends A method m (LA;)V { aload_1 iconst_0 putfield A.x:I return }
            == protected method that the named class inherits
            class public p/A method protected m ()V { return } class public B extends p/A
            class C extends T
            class T extends B method n (L{{B|C}};)V { aload_1 invokevirtual B.m:()V return }
            == protected constructor
            class public p/A method {{protected|public}} <init> ()V { aconst_null athrow }
            class T extends p/A method m ()V { new p/A invokespecial p/A.<init>:()V return }
            == clone of an object that is no array
            ({{|[}}Ljava/lang/Object;)V {
                aload_0 invokevirtual java/lang/Object.clone:()Ljava/lang/Object; return }
            """;

    private static final String STACK_MAPS = """
            == branch target without a stack map
            (I)V { iload_0 ifeq a a: {{|.frame - -}} return }
            == dead code without a stack map
            ()V { return {{|.frame - -}} return }
            == dead code is checked
            ()V { return .frame - {{-|int}} pop return }
            == stack map claims a subclass
            (Ljava/lang/Number;)V { nop .frame java/lang/{{Long|Object}} - return }
            == stack map claims null
            (LT;)V { nop .frame {{null|T}} - return }
            == stack map forgets a local
            (I)I { nop .frame {{top|int}} - iload_0 ireturn }
            == top cannot be popped
            ()V { iconst_0 .frame - top {{pop|}} return }
            == stack map claims an object is initialised
            ()V { n: new T .frame - {{T|new@n}} return }
            == stack map forgets that this is uninitialised
            class T method <init> ()V { nop .frame {{top|newthis}} - aconst_null athrow }
            == handler's stack map has a subclass
            ()V { .catch #0 a b b a: return b: .frame - java/lang/{{Error|Throwable}} athrow }
            == stack map inside an instruction
            ()V { goto a a: return .attribute StackMapTable { {{2 b:1 b:1|1 b:3}} } }
            == stack map beyond the code
            ()V { nop return .attribute StackMapTable { 1 b:{{2|1}} } }
            == stack map beyond max_locals
            ()V { .locals {{1|2}} return .frame long - return }
            == stack map with an unknown type
            ()V { iconst_0 return .attribute StackMapTable { 1 b:65 b:{{9|1}} } }
            == stack map with a new that is none
            ()V { a: nop n: new T .frame - new@{{a|n}} return }
            == stack map chops too much
            (J)V { nop return .attribute StackMapTable { 1 b:{{249|250}} 1 } }
            == stack map of a reserved type
            ()V { nop return .attribute StackMapTable { 1 b:{{200|251}} 1 } }
            == stack maps cut short
            ()V { nop return .attribute StackMapTable { {{2|1}} b:1 } }
            == stack maps with more
            ()V { nop return .attribute StackMapTable { 1 b:1 {{b:0|}} } }
            == array as an interface it lacks
            ([I)Ljava/lang/{{Runnable|Cloneable}}; { aload_0 areturn }
            == invokespecial of an indirect superinterface
            interface I method public m ()V { return } interface J implements I
            class T implements J method m ()V { aload_0 invokespecial imethod:{{I|J}}.m:()V return }
            == stack maps are optional in version 50 only
            class T version {{51|50}} method m ()V { goto a a: return }
            == wrong stack maps are ignored in version 50
            class T version {{51|50}} method m ()V { nop .frame float - return }
            == subroutines end with version 50
            class T version {{51|50}} method m ()V { jsr a return a: astore_1 ret 1 }
            == ldc of a class starts with version 49
            class T version {{48|49}} method m ()V { ldc class:T return }
            == static interface calls start with version 52
            class T version {{51|52}} method m ()V { invokestatic imethod:I.m:()V return }
            == switch padding is free from version 51
            class T version {{50|51}} method m ()V {
                iconst_0 .bytes { b:171 7 i:11 i:0 } .frame - - return }
            """;

    private static final String SUBROUTINES = """
            == ret of an int
            (I)V { jsr a return a: astore_1 ret {{0|1}} }
            == return address loaded
            ()V { jsr a return a: astore_1 {{aload_1 pop|}} ret 1 }
            == return address as an object
            ()Ljava/lang/Object; { jsr a a: {{|aconst_null}} areturn }
            == return address used twice
            ()V { jsr a {{ret 1|return}} a: astore_1 ret 1 }
            == copy of a return address used after the return
            ()V { jsr a {{ret 2|return}} a: dup astore_1 astore_2 ret 1 }
            == subroutine calls itself
            (I)V { jsr a return a: astore_1 iload_0 ifeq b {{jsr a|}} b: ret 1 }
            == subroutines call each other
            ()V { jsr a return a: astore_1 jsr b ret 1 b: astore_2 {{jsr a|}} ret 2 }
            == falling into a subroutine
            ()V { jsr a {{aconst_null|return}} a: astore_1 ret 1 }
            == return off the end
            ()V { goto b a: astore_1 ret 1 b: jsr a {{|return}} }
            == subroutine changes a caller's local
            (I)I { jsr a iload_0 ireturn a: astore_1 fconst_0 fstore_{{0|2}} ret 1 }
            == subroutine uses a local that one caller lacks
            (I)V { jsr a fconst_0 fstore_0 jsr a return a: astore_1 {{iinc 0 1|}} ret 1 }
            == callers with different depths
            ()V { jsr a {{iconst_0|}} jsr a return a: astore_1 ret 1 }
            """;

    public static void main(String[] args) {
        String opening = "class T method static test";
        Scenario.runAll(opening, OPERANDS + TYPES + OBJECTS, 49, 61);
        Scenario.runAll(opening, STACK_MAPS, 61);
        Scenario.runAll(opening, SUBROUTINES, 49);
    }
}
