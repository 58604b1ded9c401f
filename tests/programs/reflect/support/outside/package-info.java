/** Classes for the tests to reach from another package. */
@Owner("tests")
package outside;
