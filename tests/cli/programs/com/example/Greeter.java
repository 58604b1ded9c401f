package com.example;

/** Needs a second class, which the tests move around. */
public class Greeter {
    public static void main(String[] args) {
        System.out.println(Greeting.text());
    }
}
