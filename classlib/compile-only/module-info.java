/** javac accepts java.lang only inside this module. takt itself has no modules. */
module java.base {}
