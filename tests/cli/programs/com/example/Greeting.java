package com.example;

/** The tests make other versions of this class by changing its text in the class file. */
final class Greeting {
    private Greeting() {}

    static String text() {
        return "first";
    }
}
