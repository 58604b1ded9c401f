// jars: cup.jar
import java.nio.file.Files;
import java.nio.file.Path;

/** Debian's CUP generates an LALR parser for a small language. */
public class Cup {
    static final String GRAMMAR = """
        package calculator;
        import java.util.*;

        action code {: final Map<String, Integer> variables = new HashMap<>(); :};

        terminal SEMI, ASSIGN, PLUS, MINUS, TIMES, DIVIDE, LESS, NEGATE;
        terminal OPEN, CLOSE, BEGIN, END, IF, ELSE, WHILE, PRINT;
        terminal Integer NUMBER;
        terminal String NAME;
        non terminal program, statement;
        non terminal Integer value;

        precedence left ELSE;
        precedence nonassoc LESS;
        precedence left PLUS, MINUS;
        precedence left TIMES, DIVIDE;
        precedence right NEGATE;

        program ::= program statement | ;
        statement ::= NAME:n ASSIGN value:v SEMI {: variables.put(n, v); :}
            | PRINT value:v {: System.out.println(v); :} SEMI
            | IF OPEN value CLOSE statement
            | IF OPEN value CLOSE statement ELSE statement
            | WHILE OPEN value CLOSE statement
            | BEGIN program END
            | error SEMI;
        value ::= value:a PLUS value:b {: RESULT = a + b; :}
            | value:a MINUS value:b {: RESULT = a - b; :}
            | value:a TIMES value:b {: RESULT = a * b; :}
            | value:a DIVIDE value:b {: RESULT = a / b; :}
            | value:a LESS value:b {: RESULT = a < b ? 1 : 0; :}
            | MINUS value:a {: RESULT = -a; :} %prec NEGATE
            | OPEN value:a CLOSE {: RESULT = a; :}
            | NAME:n {: RESULT = variables.get(n); :}
            | NUMBER:n {: RESULT = n; :};
        """;

    public static void main(String[] args) throws Exception {
        Files.writeString(Path.of("calculator.cup"), GRAMMAR);
        System.setErr(System.out); // CUP's summary is part of the result.
        java_cup.Main.main("-parser Parser -symbols Tokens calculator.cup".split(" "));
        for (String name : new String[] {"Parser.java", "Tokens.java"}) {
            Fingerprint.print(name, Files.readAllBytes(Path.of(name)));
        }
    }
}
